package org.pickyparser.internal.network;

import java.util.Set;
import org.pickyparser.internal.network.kernel.Kernel;

/**
 * Compares each word with its neighbours, because a speaker's repair is a rough copy of what it
 * replaces. Distances skip punctuation and fillers, which a recogniser may or may not write.
 */
final class Echoes {
  static final int WIDTH = 64;

  private static final int WINDOW = 12;
  private static final int NEAR = 8;
  private static final int CUT_OFF_WINDOW = 4;

  // Where each kind of feature starts; it has one column for each distance.
  private static final int SAME_AHEAD = 0;
  private static final int SAME_BEHIND = SAME_AHEAD + WINDOW;
  private static final int PAIR_AHEAD = SAME_BEHIND + WINDOW;
  private static final int ALIKE_AHEAD = PAIR_AHEAD + WINDOW;
  private static final int ALIKE_BEHIND = ALIKE_AHEAD + WINDOW;
  private static final int BEGINS_AHEAD = ALIKE_BEHIND + NEAR;
  private static final int BEGUN_BEHIND = BEGINS_AHEAD + CUT_OFF_WINDOW;

  private static final Set<String> FILLERS = Set.of("uh", "um", "er", "erm", "mm", "hmm");

  private Echoes() {}

  /**
   * Fills in one sentence's features.
   *
   * @param words the words, in lower case
   * @param rows each word's row in both matrices
   * @param vectors pretrained vectors, of which the first {@code compared} columns tell likeness
   */
  static void find(String[] words, int[] rows, Matrix vectors, int compared, Matrix echoes) {
    int[] spoken = new int[words.length];
    float[] norms = new float[words.length];
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      if (Spelling.isWord(words[word]) && !FILLERS.contains(words[word])) {
        spoken[count++] = word;
        norms[word] = (float) Math.sqrt(dot(vectors, rows[word], rows[word], compared) + 1e-6);
      }
    }
    float[] features = echoes.values;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count && j <= i + WINDOW; j++) {
        int early = spoken[i];
        int late = spoken[j];
        int gap = j - i - 1;
        int ahead = rows[early] * WIDTH + gap;
        int behind = rows[late] * WIDTH + gap;
        if (words[early].equals(words[late])) {
          features[ahead + SAME_AHEAD] = 1;
          features[behind + SAME_BEHIND] = 1;
          if (j + 1 < count && words[spoken[i + 1]].equals(words[spoken[j + 1]])) {
            features[ahead + PAIR_AHEAD] = 1;
          }
        } else if (gap < CUT_OFF_WINDOW && begins(words[early], words[late])) {
          features[ahead + BEGINS_AHEAD] = 1;
          features[behind + BEGUN_BEHIND] = 1;
        }
        float cosine = dot(vectors, rows[early], rows[late], compared) / norms[early] / norms[late];
        float likeness = cosine * Math.abs(cosine);
        features[ahead + ALIKE_AHEAD] = likeness;
        if (gap < NEAR) {
          features[behind + ALIKE_BEHIND] = likeness;
        }
      }
    }
  }

  private static boolean begins(String fragment, String word) {
    int length = fragment.endsWith("-") ? fragment.length() - 1 : fragment.length();
    return word.regionMatches(0, fragment, 0, length);
  }

  private static float dot(Matrix vectors, int first, int second, int width) {
    return Kernel.FASTEST.dot(
        vectors.values, first * vectors.columns, vectors.values, second * vectors.columns, width);
  }
}
