package org.pickyparser.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The one place where files become characters. */
public final class TextFiles {
  private TextFiles() {}

  /** Opens a text file, which may be gzipped. */
  public static BufferedReader open(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new InputException(file.toString(), "no such file");
    }
    InputStream bytes = Files.newInputStream(file);
    if (file.toString().endsWith(".gz")) {
      bytes = new GZIPInputStream(bytes);
    }
    return new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
  }
}
