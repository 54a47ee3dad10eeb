package org.pickyparser.internal.text;

/**
 * Reads text as a person sees it. A glyph is one visible character: a letter with its accents, say,
 * or a whole emoji. Between glyphs lie spaces, which separate, and invisibles, which do not.
 */
public final class Glyphs {
  /** Stands for a blank line in folded text. */
  static final char BLANK_LINE = '\n';

  /** Stands for any emoji or pictograph in folded text. */
  static final char EMOJI = '☺';

  /** Letters to Unicode, but signs to the rules: an apostrophe, and micro in its two forms. */
  private static final String SIGNS = "ʼµμ";

  private static final char OTHER_SYMBOL = '¤';
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int NEXT_LINE = 0x85;
  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private Glyphs() {}

  /**
   * Returns a plain copy with one {@code char} for each glyph, and one space or {@link #BLANK_LINE}
   * for each gap between two. Letters outside ASCII keep only their case, so that composed and
   * decomposed accents fold alike.
   */
  static String fold(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    int previousEnd = 0;
    int glyph = next(text, 0);
    while (glyph < text.length()) {
      if (previousEnd > 0 && hasSpace(text, previousEnd, glyph)) {
        plain.append(hasBlankLine(text, previousEnd, glyph) ? BLANK_LINE : ' ');
      }
      previousEnd = end(text, glyph);
      plain.append(foldGlyph(text, glyph, previousEnd));
      glyph = next(text, previousEnd);
    }
    return plain.toString();
  }

  /** Returns where the first glyph at or after an index begins, or the text's length. */
  public static int next(String text, int from) {
    int index = from;
    while (index < text.length()) {
      int character = text.codePointAt(index);
      if (isPrintableAscii(character) || !(isSpace(character) || isInvisible(character))) {
        break;
      }
      index += Character.charCount(character);
    }
    return index;
  }

  /** Returns the index after the glyph that begins at an index. */
  static int end(String text, int begin) {
    int base = text.codePointAt(begin);
    int end = begin + Character.charCount(base);
    boolean halfOfFlag = isRegionalIndicator(base);
    boolean joined = false;
    int index = end;
    while (index < text.length()) {
      int character = text.codePointAt(index);
      if (character == ' ' || isPrintableAscii(character)) {
        break;
      }
      index += Character.charCount(character);
      if (isAccent(character)
          || (isEmojiModifier(character) && isEmoji(base))
          || (joined && isEmoji(base) && isEmoji(character))
          || (halfOfFlag && isRegionalIndicator(character))) {
        end = index;
        halfOfFlag = false;
        joined = false;
      } else if (isInvisible(character)) {
        joined |= character == ZERO_WIDTH_JOINER;
      } else {
        break;
      }
    }
    return end;
  }

  /** Returns the index after the last glyph, or 0 if there is none. */
  public static int lastEnd(String text) {
    int end = 0;
    for (int glyph = next(text, 0); glyph < text.length(); glyph = next(text, end)) {
      end = end(text, glyph);
    }
    return end;
  }

  /** Tells whether a range holds any white space. */
  public static boolean hasSpace(String text, int begin, int end) {
    for (int index = begin; index < end; index++) {
      if (isSpace(text.charAt(index))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a range holds two line breaks with nothing visible between them. */
  static boolean hasBlankLine(String text, int begin, int end) {
    int lineBreaks = 0;
    char previous = ' ';
    for (int index = begin; index < end && lineBreaks < 2; index++) {
      char character = text.charAt(index);
      if (isInvisible(character)) {
        continue;
      }
      switch (character) {
        case '\n' -> lineBreaks += previous == '\r' ? 0 : 1;
        case '\r', NEXT_LINE, LINE_SEPARATOR -> lineBreaks++;
        case PARAGRAPH_SEPARATOR -> lineBreaks += 2;
        default -> lineBreaks = isSpace(character) ? lineBreaks : 0;
      }
      previous = character;
    }
    return lineBreaks >= 2;
  }

  private static char foldGlyph(String text, int begin, int end) {
    int base = text.codePointAt(begin);
    boolean bare = end == begin + 1;
    if (bare && isPrintableAscii(base)) {
      return (char) base;
    }
    if (Character.isLetter(base) && !(bare && SIGNS.indexOf(base) >= 0)) {
      return Character.isUpperCase(base) ? 'É' : Character.isLowerCase(base) ? 'é' : '字';
    }
    if (isEmoji(base)) {
      return EMOJI;
    }
    if (!bare) {
      return OTHER_SYMBOL;
    }
    return switch (base) {
      case '’', 'ʼ', '´' -> '\'';
      case '‐', '‑' -> '-';
      case 'µ', 'μ' -> 'u';
      default -> (char) base;
    };
  }

  private static boolean isPrintableAscii(int character) {
    return character > ' ' && character <= '~';
  }

  private static boolean isSpace(int character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == NEXT_LINE;
  }

  /** Soft hyphens, zero-width spaces, byte-order marks, control characters and their like. */
  private static boolean isInvisible(int character) {
    int type = Character.getType(character);
    return type == Character.FORMAT
        || (type == Character.CONTROL && !isSpace(character))
        || isVariationSelector(character);
  }

  private static boolean isAccent(int character) {
    int type = Character.getType(character);
    return !isVariationSelector(character)
        && (type == Character.NON_SPACING_MARK
            || type == Character.COMBINING_SPACING_MARK
            || type == Character.ENCLOSING_MARK);
  }

  private static boolean isVariationSelector(int character) {
    return character >= 0xFE00 && character <= 0xFE0F;
  }

  /** Java 17 has no emoji properties, so this goes by Unicode block. */
  private static boolean isEmoji(int character) {
    return (character >= 0x1F000 && character <= 0x1FAFF)
        || (character >= 0x2600 && character <= 0x27BF)
        || (character >= 0x2B05 && character <= 0x2B55)
        || (character >= 0x231A && character <= 0x23FA)
        || (character >= 0x2194 && character <= 0x2199);
  }

  /** A choice of presentation, a skin tone, or one of the tags that spell a region's flag. */
  private static boolean isEmojiModifier(int character) {
    return isVariationSelector(character)
        || (character >= 0x1F3FB && character <= 0x1F3FF)
        || (character >= 0xE0020 && character <= 0xE007F);
  }

  private static boolean isRegionalIndicator(int character) {
    return character >= 0x1F1E6 && character <= 0x1F1FF;
  }
}
