package org.pickyparser.internal.dependency;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pickyparser.internal.io.BinaryReader;
import org.pickyparser.internal.io.BinaryWriter;
import org.pickyparser.tree.DependencyToken;

/**
 * Finds a word's lemma from its tags. A word that the treebank has gets its commonest lemma there.
 * Any other gets the edit that is usual for words with the same ending, and if one of those edits
 * gives a known lemma, that one.
 */
public final class Lemmatiser {
  private static final int LONGEST_ENDING = 5;

  /** Perhaps lowers a word's case, then cuts so many characters off its end and adds others. */
  private record Edit(boolean lowers, int cut, String added) {
    static Edit between(String word, String lemma) {
      boolean lowers = lemma.equals(lower(lemma)) && !word.equals(lower(word));
      String from = lowers ? lower(word) : word;
      int same = 0;
      while (same < Math.min(from.length(), lemma.length())
          && from.charAt(same) == lemma.charAt(same)) {
        same++;
      }
      return new Edit(lowers, from.length() - same, lemma.substring(same));
    }

    String apply(String word) {
      String from = lowers ? lower(word) : word;
      return cut >= from.length() ? from : from.substring(0, from.length() - cut) + added;
    }
  }

  /**
   * What a lemma or an edit is looked up by. Unlike joined strings, its parts know their hashes.
   */
  private record Key(Match match, String letters, String tag, String upos) {}

  private enum Match {
    WORD,
    WORD_IN_ANY_CASE,
    ENDING,
    ENDING_AFTER_CAPITALS
  }

  /** Rows of word, tag, universal tag and lemma, joined by tabs, and how often each was seen. */
  private final Map<String, Integer> counts;

  private final Map<Key, String> lemmas = new HashMap<>();
  private final Map<Key, List<Edit>> edits = new HashMap<>();
  private final Set<String> knownLemmas = new HashSet<>();

  private Lemmatiser(Map<String, Integer> counts) {
    this.counts = counts;
    Map<Key, Map<String, Integer>> lemmaCounts = new HashMap<>();
    Map<Key, Map<Edit, Integer>> editCounts = new HashMap<>();
    counts.forEach(
        (row, count) -> {
          String[] fields = row.split("\t", -1);
          String word = fields[0];
          Morphology morphology = new Morphology(fields[1].intern(), fields[2].intern(), "");
          for (Key key : wordKeys(word, morphology)) {
            lemmaCounts
                .computeIfAbsent(key, absent -> new LinkedHashMap<>())
                .merge(fields[3], count, Integer::sum);
          }
          knownLemmas.add(morphology.upos() + "\t" + fields[3]);
          Edit edit = Edit.between(word, fields[3]);
          for (int ending = edit.cut;
              ending <= Math.min(LONGEST_ENDING, word.length() - 1);
              ending++) {
            editCounts
                .computeIfAbsent(
                    endingKey(word, ending, morphology), absent -> new LinkedHashMap<>())
                .merge(edit, 1, Integer::sum);
          }
        });
    lemmaCounts.forEach((key, seen) -> lemmas.put(key, commonestFirst(seen).get(0)));
    editCounts.forEach((key, seen) -> edits.put(key, commonestFirst(seen)));
  }

  public static Lemmatiser estimate(Collection<DependencySentence> treebank) {
    Map<String, Integer> counts = new TreeMap<>();
    for (DependencySentence sentence : treebank) {
      for (int i = 0; i < sentence.words().size(); i++) {
        String word = sentence.words().get(i);
        DependencyToken token = sentence.tokens().get(i);
        if (!token.lemma().equals("_")) {
          counts.merge(
              String.join("\t", word, sentence.tags().get(i), token.upos(), token.lemma()),
              1,
              Integer::sum);
        }
      }
    }
    return new Lemmatiser(counts);
  }

  private static <T> List<T> commonestFirst(Map<T, Integer> seen) {
    return seen.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The most specific comes first. */
  private static List<Key> wordKeys(String word, Morphology morphology) {
    String plain = lower(word).replace('’', '\'');
    return List.of(
        new Key(Match.WORD, word, morphology.tag(), morphology.upos()),
        new Key(Match.WORD_IN_ANY_CASE, plain, morphology.tag(), morphology.upos()),
        new Key(Match.WORD_IN_ANY_CASE, plain, morphology.tag(), ""));
  }

  private static Key endingKey(String word, int length, Morphology morphology) {
    Match match = word.equals(lower(word)) ? Match.ENDING : Match.ENDING_AFTER_CAPITALS;
    return new Key(match, lower(word.substring(word.length() - length)), morphology.tag(), "");
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  public String lemma(String word, Morphology morphology) {
    for (Key key : wordKeys(word, morphology)) {
      String lemma = lemmas.get(key);
      if (lemma != null) {
        return lemma;
      }
    }
    String usual = null;
    for (int ending = Math.min(LONGEST_ENDING, word.length() - 1); ending >= 0; ending--) {
      for (Edit edit : edits.getOrDefault(endingKey(word, ending, morphology), List.of())) {
        String guess = edit.apply(word);
        boolean uninflected = usual == null && lower(guess).equals(lower(word));
        if (uninflected || knownLemmas.contains(morphology.upos() + "\t" + guess)) {
          return guess;
        }
        usual = usual == null ? guess : usual;
      }
    }
    return usual == null ? word : usual;
  }

  public void write(BinaryWriter out) {
    out.writeStrings(List.copyOf(counts.keySet()));
    out.writeInts(counts.values().stream().mapToInt(Integer::intValue).toArray());
  }

  public static Lemmatiser read(BinaryReader in) {
    List<String> rows = in.readStrings();
    int[] seen = in.readInts();
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int row = 0; row < seen.length; row++) {
      counts.put(rows.get(row), seen[row]);
    }
    return new Lemmatiser(counts);
  }
}
