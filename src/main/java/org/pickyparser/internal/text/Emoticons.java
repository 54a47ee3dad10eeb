package org.pickyparser.internal.text;

import java.util.List;

/** Finds faces made of punctuation. */
final class Emoticons {
  private static final List<String> WHOLE_FACES =
      List.of("^_^", "^.^", "^^", "-_-", "-.-", ">_<", ">.<", "<3", "</3", "\\o/");

  private Emoticons() {}

  /** Tells whether a folded token is an emoticon or an emoji. */
  static boolean isFace(String token) {
    if (token.isEmpty() || Character.isLetterOrDigit(token.charAt(0))) {
      return false;
    }
    return token.length() == 1
        ? token.charAt(0) == Glyphs.EMOJI
        : end(new PlainText(token), 0) == token.length();
  }

  /** Returns the end of the emoticon that begins at an index, or that index if none does. */
  static int end(PlainText text, int begin) {
    if (text.isAnyOf(begin, ":;=")) {
      return endOfSidewaysFace(text, begin);
    }
    if (text.isAnyOf(begin, "^-<>\\") && !text.isAlphanumeric(begin - 1)) {
      for (String face : WHOLE_FACES) {
        int end = begin + face.length();
        if (text.startsWith(begin, face) && standsAlone(text, end)) {
          return end;
        }
      }
    }
    return begin;
  }

  private static int endOfSidewaysFace(PlainText text, int eyes) {
    int mouth = text.isAnyOf(eyes + 1, "-'^") ? eyes + 2 : eyes + 1;
    // Only the plainest smiles may touch a word: "x=D" and "see:/" are not faces.
    boolean plain = text.isAnyOf(mouth, ")(");
    boolean rare = text.isAnyOf(mouth, "DPpOo/\\|]*") && !text.isAlphanumeric(eyes - 1);
    int end = text.at(mouth) == ')' ? text.skipAnyOf(mouth, ")") : mouth + 1;
    return (plain || rare) && standsAlone(text, end) ? end : eyes;
  }

  private static boolean standsAlone(PlainText text, int end) {
    return text.isSpace(end)
        || (text.isAnyOf(end, ".,!?)\"”" + Glyphs.EMOJI) && !text.isDigit(end + 1));
  }
}
