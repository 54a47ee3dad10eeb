package org.pickyparser.internal.corpus;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A destination that gives each document a file of its own, and a failed document none. */
public final class OutputDirectory implements Destination {
  private final Path directory;
  private final String extension;
  private @Nullable OutputFile current;

  /** Touches no file until a document begins. The extension has no dot. */
  public OutputDirectory(Path directory, String extension) {
    this.directory = directory;
    this.extension = extension;
  }

  /** Adds to the input's whole name, so that {@code a.txt} and {@code a.mrg} stay apart. */
  public Path fileFor(Input input) {
    return directory.resolve(Path.of(input.name()).getFileName() + "." + extension);
  }

  @Override
  public OutputStream begin(Input input) throws IOException {
    close();
    current = OutputFile.create(fileFor(input));
    return current.stream();
  }

  @Override
  public void completeDocument() throws IOException {
    Objects.requireNonNull(current, "No document was begun").commit();
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
