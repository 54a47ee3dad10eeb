package org.pickyparser.internal.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** A file that appears whole on {@link #commit}, or not at all. A {@code .gz} is compressed. */
public final class OutputFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final OutputStream bytes;
  private final NamedOutput stream;

  private OutputFile(Path target, Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    OutputStream file = Files.newOutputStream(draft);
    this.bytes = target.toString().endsWith(".gz") ? new GZIPOutputStream(file) : file;
    this.stream = new NamedOutput(bytes, target.toString());
  }

  /** Starts the file, and makes its directory if need be. */
  static OutputFile create(Path target) throws OutputException {
    try {
      // Renaming would replace a link, a device or a pipe, so these are written in place.
      if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
          && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
        return new OutputFile(target, target);
      }
      Path directory = target.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      Path draft = directory.resolve(".picky-" + UUID.randomUUID() + ".part");
      draft.toFile().deleteOnExit();
      return new OutputFile(target, draft);
    } catch (IOException e) {
      throw new OutputException(target.toString(), e);
    }
  }

  /** Writes a whole file at once. */
  public static void write(Path target, byte[] content) throws IOException {
    try (OutputFile file = create(target)) {
      file.stream().write(content);
      file.commit();
    }
  }

  OutputStream stream() {
    return stream;
  }

  /** Puts what was written under the file's name. */
  void commit() throws OutputException {
    stream.flush();
    try {
      bytes.close();
      if (!draft.equals(target)) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new OutputException(target.toString(), e);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      bytes.close();
    } finally {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
