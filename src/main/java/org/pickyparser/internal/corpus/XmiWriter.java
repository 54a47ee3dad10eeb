package org.pickyparser.internal.corpus;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pickyparser.tree.Parse;
import org.pickyparser.uima.internal.XmiDocuments;

/** Gathers a whole document and writes it as a CAS. UIMA is loaded only when this class runs. */
final class XmiWriter implements ResultWriter<Parse> {
  private static final String TYPE_SYSTEM = "TypeSystem.xml";

  private final OutputStream out;
  private final String document;
  private final StringBuilder text = new StringBuilder();
  private final List<Parse> parses = new ArrayList<>();

  XmiWriter(OutputStream out, String document) {
    this.out = out;
    this.document = document;
  }

  /** Writes the type system under DKPro's name for it, unless the directory has one. */
  static void writeTypeSystem(Path directory) throws IOException {
    Path path = directory.resolve(TYPE_SYSTEM);
    if (!Files.exists(path)) {
      try (OutputFile file = OutputFile.create(path)) {
        XmiDocuments.writeTypeSystem(file.stream());
        file.commit();
      }
    }
  }

  @Override
  public void appendText(String piece) {
    text.append(piece);
  }

  @Override
  public void write(Parse parse) {
    parses.add(parse);
  }

  @Override
  public void finish() throws IOException {
    XmiDocuments.write(document, text.toString(), parses, out);
  }
}
