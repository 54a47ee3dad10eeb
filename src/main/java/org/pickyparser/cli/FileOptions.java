package org.pickyparser.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pickyparser.Picky;
import org.pickyparser.internal.corpus.BatchRun;
import org.pickyparser.internal.corpus.Destination;
import org.pickyparser.internal.corpus.Input;
import org.pickyparser.internal.corpus.InputFormat;
import org.pickyparser.internal.corpus.OutputDirectory;
import org.pickyparser.internal.corpus.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The inputs and the output of {@code parse} and {@code tag}. */
final class FileOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "May be gzipped. Standard input if there is none, and for '-'.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: by extension, else text.")
  private @Nullable InputFormat format;

  // Not a Path, which would lose the final slash that asks for a directory.
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description = {
        "A file for all results, gzipped if it ends in .gz; or a directory (one that exists, or a"
            + " name that ends in /) for a file an input. Default: standard output."
      })
  private String output = "-";

  List<Input> inputs() {
    Main main = (Main) spec.root().userObject();
    return files.isEmpty()
        ? List.of(main.input(Path.of("-")))
        : files.stream().map(main::input).toList();
  }

  /** Tells whether several documents go to one stream. */
  boolean joinsDocuments() {
    return files.size() > 1 && !writesDirectory();
  }

  /** Returns the directory that results were written to, if they went to ordinary files. */
  Optional<Path> outputDirectory() {
    if (output.equals("-")) {
      return Optional.empty();
    }
    Path path = outputPath();
    if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.ofNullable(path.toAbsolutePath().getParent());
    }
    return Optional.of(path).filter(Files::isDirectory);
  }

  ReadOptions reading(RunOptions options, Picky picky) {
    return new ReadOptions(Optional.ofNullable(format), options.encoding(), picky::segment);
  }

  /** Refuses a call whose results would replace an input, the model or each other. */
  void check(RunOptions options, String extension) throws IOException {
    if (files.stream().map(Path::toString).filter("-"::equals).count() > 1) {
      throw wrongCall("standard input can be read only once, but '-' is given twice");
    }
    Set<Path> read = new HashSet<>();
    for (Path file : Stream.concat(files.stream(), options.modelFile().stream()).toList()) {
      if (Files.isRegularFile(file)) {
        read.add(file.toRealPath());
      }
    }
    Set<Path> written = new HashSet<>();
    for (Path target : targets(extension)) {
      if (!written.add(target)) {
        throw wrongCall("two inputs of the same name would both be written to " + target);
      }
      if (Files.isRegularFile(target) && read.contains(target.toRealPath())) {
        throw wrongCall(target + " is an input, and would be overwritten");
      }
    }
  }

  private List<Path> targets(String extension) {
    if (writesDirectory()) {
      return inputs().stream().map(new OutputDirectory(outputPath(), extension)::fileFor).toList();
    }
    return output.equals("-") ? List.of() : List.of(outputPath());
  }

  /** Runs over the inputs, reports each that fails, and returns the exit status. */
  int run(BatchRun<?> batch, String extension) throws IOException {
    AtomicInteger status = new AtomicInteger(Failures.DONE);
    PrintWriter err = spec.commandLine().getErr();
    try (Destination destination = destination(extension)) {
      batch.run(inputs(), destination, failure -> status.set(Failures.report(failure, err)));
    }
    return status.get();
  }

  private Destination destination(String extension) throws IOException {
    if (output.equals("-")) {
      return ((Main) spec.root().userObject()).standardOutput();
    }
    return writesDirectory()
        ? new OutputDirectory(outputPath(), extension)
        : Destination.file(outputPath());
  }

  private boolean writesDirectory() {
    return !output.equals("-") && (output.endsWith("/") || Files.isDirectory(outputPath()));
  }

  private Path outputPath() {
    try {
      return Converters.path(output);
    } catch (TypeConversionException e) {
      throw wrongCall("Invalid value for option '--output': " + e.getMessage());
    }
  }

  private ParameterException wrongCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
