package org.pickyparser.internal.network;

import org.pickyparser.internal.binary.BinaryReader;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.grammar.Symbols;

/**
 * What the network knows of words before it sees a treebank.
 *
 * @param words a vector for each lower-cased word
 * @param pieces a vector for each word piece; one that continues a word starts with {@code ##}
 */
public record Pretrained(VectorTable words, VectorTable pieces) {
  private static final int LONGEST_PIECE = 18;

  /** Adds the mean of the first and the last piece of a lower-cased word. */
  void addPieces(String word, float[] sum, int offset) {
    int first = Symbols.NONE;
    int last = Symbols.NONE;
    int start = 0;
    while (start < word.length()) {
      boolean continues =
          start > 0
              && Character.isLetterOrDigit(word.charAt(start - 1))
              && Character.isLetterOrDigit(word.charAt(start));
      int end = Math.min(word.length(), start + LONGEST_PIECE) + 1;
      int piece = Symbols.NONE;
      while (piece == Symbols.NONE && --end > start) {
        String text = word.substring(start, end);
        piece = pieces.row(continues ? "##" + text : text);
      }
      if (piece != Symbols.NONE) {
        first = first == Symbols.NONE ? piece : first;
        last = piece;
      }
      start = Math.max(end, start + 1);
    }
    if (first == last && first != Symbols.NONE) {
      pieces.addRow(first, 1, sum, offset);
    } else if (first != last) {
      pieces.addRow(first, 0.5f, sum, offset);
      pieces.addRow(last, 0.5f, sum, offset);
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
