package org.pickyparser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the treebanks and tools that are kept beside the checkout, in {@code ../shared}. */
public final class Shared {
  private Shared() {}

  /** Returns the absolute path of a shared file, or skips the calling test if it is not there. */
  public static Path file(String relative) {
    Path file = Path.of("..", "shared", relative).toAbsolutePath().normalize();
    assumeTrue(Files.exists(file), () -> "Skipped, since there is no ../shared/" + relative);
    return file;
  }
}
