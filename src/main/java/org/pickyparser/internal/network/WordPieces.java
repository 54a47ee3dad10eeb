package org.pickyparser.internal.network;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.pickyparser.internal.grammar.Symbols;

/** Cuts a word into BERT's pieces, of which one that continues a word starts with {@code ##}. */
final class WordPieces {
  private static final int LONGEST_PIECE = 18;

  private WordPieces() {}

  /** Takes the longest known piece each time, and passes over a character that starts none. */
  static int[] of(String lowerCase, ToIntFunction<String> numbers) {
    int[] pieces = new int[lowerCase.length()];
    int count = 0;
    int start = 0;
    while (start < lowerCase.length()) {
      boolean continues =
          start > 0
              && Character.isLetterOrDigit(lowerCase.charAt(start - 1))
              && Character.isLetterOrDigit(lowerCase.charAt(start));
      int end = Math.min(lowerCase.length(), start + LONGEST_PIECE) + 1;
      int piece = Symbols.NONE;
      while (piece == Symbols.NONE && --end > start) {
        String text = lowerCase.substring(start, end);
        piece = numbers.applyAsInt(continues ? "##" + text : text);
      }
      if (piece != Symbols.NONE) {
        pieces[count++] = piece;
      }
      start = Math.max(end, start + 1);
    }
    return Arrays.copyOf(pieces, count);
  }
}
