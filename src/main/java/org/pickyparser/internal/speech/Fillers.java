package org.pickyparser.internal.speech;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises filled pauses. */
public final class Fillers {
  private static final Pattern FILLER = Pattern.compile("[Uu](h+m*|m+)|[Ee]rm*|[Ee]hm+|U[HM]M?");
  private static final int LONGEST = 6;

  private Fillers() {}

  /** Tells whether a word is a filler. "Uh huh" and "uh oh" are not: they mean something. */
  public static boolean isFiller(List<String> words, int index) {
    String word = words.get(index);
    if (word.length() > LONGEST || !FILLER.matcher(word).matches()) {
      return false;
    }
    int next = index + 1 < words.size() && words.get(index + 1).equals("-") ? index + 2 : index + 1;
    String after = next < words.size() ? words.get(next).toLowerCase(Locale.ROOT) : "";
    return !after.equals("huh") && !after.equals("oh") && !after.equals("hum");
  }
}
