package org.pickyparser.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code picky train}. */
@Command(
    name = "train",
    description = "Trains a model on Penn-style treebanks. Run again, a stopped run goes on.")
final class TrainCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Parameters(
      paramLabel = "TREEBANK",
      arity = "1..*",
      description = "Bracketed trees; may be gzipped.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The file to write.")
  @SuppressWarnings("NullAway.Init") // Required, and set by picocli.
  private Path output;

  @Mixin private NetworkOptions network = new NetworkOptions();

  @Override
  public Integer call() throws IOException {
    checkOutput();
    Consumer<String> log = spec.commandLine().getErr()::println;
    network.train(treebanks, output, log);
    log.accept("wrote " + output);
    return Failures.DONE;
  }

  private void checkOutput() throws IOException {
    if (Files.isDirectory(output)) {
      throw new ParameterException(
          spec.commandLine(), "-o " + output + " is a folder; name a file");
    }
    List<Path> inputs = new ArrayList<>(treebanks);
    inputs.addAll(network.inputs());
    for (Path input : inputs) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new ParameterException(spec.commandLine(), "-o would overwrite the input " + input);
      }
    }
  }
}
