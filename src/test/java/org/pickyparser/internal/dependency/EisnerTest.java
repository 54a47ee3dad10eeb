package org.pickyparser.internal.dependency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.pickyparser.Samples;
import org.pickyparser.tree.DependencyToken;

class EisnerTest {
  @Property(tries = 300, seed = "1")
  void findsTheBestOfAllProjectiveTreesWithOneRoot(
      @ForAll @IntRange(min = 1, max = 5) int length, @ForAll long seed) {
    float[] scores = Samples.randomFloats(new Random(seed), length * length);
    double best = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < Math.pow(length, length); code++) {
      int[] heads = new int[length];
      for (int word = 0, rest = code; word < length; word++, rest /= length) {
        heads[word] = rest % length == word ? DependencyToken.NO_HEAD : rest % length;
      }
      best = isProjectiveTree(heads) ? Math.max(best, score(heads, scores)) : best;
    }
    int[] found = Eisner.heads(length, (word, head) -> scores[word * length + head]);
    assertTrue(isProjectiveTree(found));
    assertEquals(best, score(found, scores), 1e-4);
  }

  private static double score(int[] heads, float[] scores) {
    return IntStream.range(0, heads.length)
        .mapToDouble(word -> scores[word * heads.length + (heads[word] < 0 ? word : heads[word])])
        .sum();
  }

  /** Every word between the ends of an arc must be below its head. */
  private static boolean isProjectiveTree(int[] heads) {
    return Arrays.stream(heads).filter(head -> head < 0).count() == 1
        && IntStream.range(0, heads.length)
            .allMatch(
                word ->
                    isBelow(word, DependencyToken.NO_HEAD, heads)
                        && IntStream.range(
                                Math.min(word, heads[word]) + 1, Math.max(word, heads[word]))
                            .allMatch(between -> isBelow(between, heads[word], heads)));
  }

  private static boolean isBelow(int word, int ancestor, int[] heads) {
    int above = heads[word];
    for (int steps = 0; steps < heads.length && above != ancestor && above >= 0; steps++) {
      above = heads[above];
    }
    return above == ancestor;
  }
}
