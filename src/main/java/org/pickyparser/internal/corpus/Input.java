package org.pickyparser.internal.corpus;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.pickyparser.internal.text.Decoding;
import org.pickyparser.internal.text.TextFiles;

/** A document that has yet to be opened. */
public sealed interface Input {
  /** Returns what messages call the document. */
  String name();

  /** Opens the text, which is in the given encoding unless its bytes show otherwise. */
  BufferedReader open(Decoding encoding) throws IOException;

  /** A file, which may be gzipped. */
  record File(Path path) implements Input {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public BufferedReader open(Decoding encoding) throws IOException {
      return TextFiles.open(path, encoding);
    }
  }

  /** Standard input, which can be read once. */
  record Standard(InputStream bytes) implements Input {
    @Override
    public String name() {
      return "stdin";
    }

    @Override
    public BufferedReader open(Decoding encoding) throws IOException {
      return TextFiles.open(bytes, name(), encoding);
    }
  }
}
