package org.pickyparser.internal.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Sorts every string into one of a few hundred classes, by its shape and its suffix. */
final class WordClasses {
  private static final List<String> SHAPES =
      List.of("lower", "Capital", "UPPER", "hyphen", "number", "digits", "symbol");
  private static final int LONGEST_SUFFIX = 3;
  private static final int LEAST_WORDS_OF_A_CLASS = 20;

  private final Symbols classes;

  /** Makes a class of each shape, and of each shape and suffix that enough rare words share. */
  WordClasses(Collection<String> rareWords) {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : rareWords) {
      suffixed(word).forEach(name -> counts.merge(name, 1, Integer::sum));
    }
    List<String> names = new ArrayList<>(SHAPES);
    names.addAll(Symbols.commonest(counts, LEAST_WORDS_OF_A_CLASS, counts.size()).names());
    classes = new Symbols(names);
  }

  int size() {
    return classes.size();
  }

  /** Returns the number of the narrowest class that holds a word. */
  int classOf(String word) {
    for (String name : suffixed(word)) {
      int number = classes.number(name);
      if (number != Symbols.NONE) {
        return number;
      }
    }
    return classes.number(shape(word));
  }

  /** Names the word's shape with each of its suffixes, the longest first. */
  private static List<String> suffixed(String word) {
    String shape = shape(word);
    List<String> names = new ArrayList<>();
    for (int length = Math.min(LONGEST_SUFFIX, word.length() - 2); length > 0; length--) {
      names.add(shape + " " + word.substring(word.length() - length).toLowerCase(Locale.ROOT));
    }
    return names;
  }

  private static String shape(String word) {
    boolean upper = false;
    boolean letter = false;
    boolean lower = false;
    boolean digit = false;
    for (int i = 0; i < word.length(); i++) {
      char character = word.charAt(i);
      letter |= Character.isLetter(character);
      upper |= Character.isUpperCase(character);
      lower |= Character.isLowerCase(character);
      digit |= Character.isDigit(character);
    }
    if (digit) {
      return letter ? "digits" : "number";
    }
    if (!letter) {
      return "symbol";
    }
    if (upper && !lower) {
      return "UPPER";
    }
    if (Character.isUpperCase(word.charAt(0))) {
      return "Capital";
    }
    return word.indexOf('-') >= 0 ? "hyphen" : "lower";
  }
}
