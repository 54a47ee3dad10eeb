package org.pickyparser.internal.corpus;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The lines of a CoNLL-U file between two blank ones, without their line breaks.
 *
 * @param lines comments, and rows of words, multiword tokens and empty nodes
 */
record ConlluBlock(List<String> lines) implements Markup {
  static final int COLUMNS = 10;
  static final int ID = 0;
  static final int FORM = 1;
  static final int XPOS = 4;
  static final int MISC = 9;
  static final String UNSPECIFIED = "_";
  static final String NO_SPACE_AFTER = "SpaceAfter=No";

  private static final Pattern WORD_ID = Pattern.compile("[0-9]{1,9}");

  static boolean isComment(String line) {
    return line.startsWith("#");
  }

  /** Returns what precedes the equals sign of a comment; of any other line, nothing. */
  static String key(String line) {
    int equals = line.indexOf('=');
    return isComment(line) && equals > 0 ? line.substring(1, equals).strip() : "";
  }

  static String[] columns(String row) {
    return row.split("\t", -1);
  }

  /** Tells a word's row from a comment, a multiword token and an empty node. */
  static boolean isWord(String line) {
    return WORD_ID.matcher(columns(line)[ID]).matches();
  }

  /** Returns the value of the first comment with that key. */
  Optional<String> comment(String key) {
    return lines.stream()
        .filter(line -> key(line).equals(key))
        .map(line -> line.substring(line.indexOf('=') + 1).strip())
        .findFirst();
  }

  /** Comments alone are a remark on the file, unless they describe an empty sentence. */
  boolean isSentence() {
    return !lines.stream().allMatch(ConlluBlock::isComment)
        || comment("sent_id").isPresent()
        || comment("text").isPresent();
  }
}
