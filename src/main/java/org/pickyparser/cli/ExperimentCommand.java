package org.pickyparser.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pickyparser.internal.evaluation.experiment.Experiments;
import org.pickyparser.internal.evaluation.experiment.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code picky experiment}. */
@Command(
    name = "experiment",
    description = "Makes the three papers' tables and figures again, from any treebank.")
final class ExperimentCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Parameters(
      paramLabel = "NAME",
      arity = "1..*",
      description =
          "all; a paper: roark-johnson, manning-carpenter or magerman-weir; or a part of one, such"
              + " as roark-johnson-table-1 or magerman-weir-figure-2.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--train", required = true, paramLabel = "FILE", description = "Trees to count.")
  @SuppressWarnings("NullAway.Init") // Required, and set by picocli.
  private Path train;

  @Option(names = "--test", required = true, paramLabel = "FILE", description = "Trees to parse.")
  @SuppressWarnings("NullAway.Init") // Required, and set by picocli.
  private Path test;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for the Markdown, CSV and PNG files.")
  @SuppressWarnings("NullAway.Init") // Required, and set by picocli.
  private Path output;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Test on an even sample of N sentences (default: all).")
  private int limit = Integer.MAX_VALUE;

  @Option(
      names = "--mlp-limit",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description =
          "Parse N of those exhaustively, for the columns on the most likely parse (default:"
              + " ${DEFAULT-VALUE}).")
  private int mlpLimit = 100;

  @Option(
      names = "--beam-size",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Keep N stacks in the left-corner beam (default: ${DEFAULT-VALUE}).")
  private int beamSize = 500;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Parse on N threads (default: one a processor).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    for (String name : names) {
      if (!Experiments.names().contains(name)) {
        throw wrongCall("no experiment is named '" + name + "'; there are " + Experiments.names());
      }
    }
    if (Files.exists(output) && !Files.isDirectory(output)) {
      throw wrongCall("-o " + output + " is a file; name a folder");
    }
    // Plots go to files, so a DISPLAY that cannot be reached must not matter.
    System.setProperty("java.awt.headless", "true");
    Study.Limits limits = new Study.Limits(limit, mlpLimit, beamSize, threads);
    Study study = Study.read(train, test, limits, spec.commandLine().getErr()::println);
    new Experiments(study).run(names, output);
    return Failures.DONE;
  }

  private ParameterException wrongCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
