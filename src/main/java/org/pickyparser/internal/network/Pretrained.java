package org.pickyparser.internal.network;

import org.pickyparser.internal.binary.BinaryReader;
import org.pickyparser.internal.binary.BinaryWriter;

/**
 * What the network knows of words before it sees a treebank.
 *
 * @param words a vector for each lower-cased word
 * @param pieces a vector for each word piece; one that continues a word starts with {@code ##}
 */
public record Pretrained(VectorTable words, VectorTable pieces) {
  /** Adds the mean of the first and the last piece of a lower-cased word. */
  void addPieces(String word, float[] sum, int offset) {
    int[] rows = WordPieces.of(word, pieces::row);
    if (rows.length == 1) {
      pieces.addRow(rows[0], 1, sum, offset);
    } else if (rows.length > 1) {
      pieces.addRow(rows[0], 0.5f, sum, offset);
      pieces.addRow(rows[rows.length - 1], 0.5f, sum, offset);
    }
  }

  void write(BinaryWriter out) {
    words.write(out);
    pieces.write(out);
  }

  static Pretrained read(BinaryReader in) {
    return new Pretrained(VectorTable.read(in), VectorTable.read(in));
  }
}
