package org.pickyparser.installing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the build has packed. */
final class Built {
  static final String VERSION = System.getProperty("picky.version");
  static final Path LIBRARY = inTarget("picky.jar");
  static final Path SOURCES = inTarget("picky-sources.jar");
  static final Path JAVADOC = inTarget("picky-javadoc.jar");
  static final Path RUNNABLE = inTarget("picky-cli.jar");
  static final Path PEAR = inTarget("picky.pear");

  private Built() {}

  private static Path inTarget(String name) {
    return Path.of("target", name).toAbsolutePath();
  }

  /** Copies a file or a whole folder out of the checkout into a folder, and returns the copy. */
  static Path copyInto(Path folder, Path source) throws IOException {
    Path copy = Files.createDirectories(folder).resolve(source.getFileName());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    return copy;
  }
}
