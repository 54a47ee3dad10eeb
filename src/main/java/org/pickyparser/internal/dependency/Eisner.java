package org.pickyparser.internal.dependency;

import org.pickyparser.tree.DependencyToken;

/** Eisner's algorithm: the best tree of arcs that do not cross, with one root, in cubic time. */
public final class Eisner {
  /** Scores a word's having a head. A word as its own head is the root. */
  public interface ArcScores {
    float of(int dependent, int head);
  }

  // Each is indexed by a span's head, which is at one of its ends, and then by its other end.
  private final float[][] complete;
  private final float[][] incomplete;
  private final int[][] completeSplit;
  private final int[][] incompleteSplit;
  private final int[] heads;

  private Eisner(int length) {
    complete = new float[length][length];
    incomplete = new float[length][length];
    completeSplit = new int[length][length];
    incompleteSplit = new int[length][length];
    heads = new int[length];
  }

  /**
   * Returns the head of each of at least one word; the root's is {@link DependencyToken#NO_HEAD}.
   */
  public static int[] heads(int length, ArcScores scores) {
    int[] favourites = new int[length];
    for (int word = 0; word < length; word++) {
      int best = word;
      for (int head = 0; head < length; head++) {
        best = scores.of(word, head) > scores.of(word, best) ? head : best;
      }
      favourites[word] = best == word ? DependencyToken.NO_HEAD : best;
    }
    // Mostly the words' best heads make a tree already, which no other can beat.
    return isProjectiveTree(favourites) ? favourites : search(length, scores);
  }

  private static boolean isProjectiveTree(int[] heads) {
    int roots = 0;
    for (int word = 0; word < heads.length; word++) {
      if (heads[word] == DependencyToken.NO_HEAD) {
        roots++;
        continue;
      }
      int left = Math.min(word, heads[word]);
      int right = Math.max(word, heads[word]);
      for (int between = left + 1; between < right; between++) {
        if (heads[between] < left || heads[between] > right) {
          return false;
        }
      }
      int ancestor = word;
      for (int steps = 0; ancestor != DependencyToken.NO_HEAD; steps++) {
        if (steps == heads.length) {
          return false;
        }
        ancestor = heads[ancestor];
      }
    }
    return roots == 1;
  }

  private static int[] search(int length, ArcScores scores) {
    Eisner chart = new Eisner(length);
    for (int width = 1; width < length; width++) {
      for (int left = 0; left + width < length; left++) {
        chart.addArcs(left, left + width, scores);
        chart.addComplete(left, left + width);
        chart.addComplete(left + width, left);
      }
    }
    int root = 0;
    float best = Float.NEGATIVE_INFINITY;
    for (int word = 0; word < length; word++) {
      float score =
          scores.of(word, word) + chart.complete[word][0] + chart.complete[word][length - 1];
      if (score > best) {
        best = score;
        root = word;
      }
    }
    chart.heads[root] = DependencyToken.NO_HEAD;
    chart.readOff(root, 0);
    chart.readOff(root, length - 1);
    return chart.heads;
  }

  private void addArcs(int left, int right, ArcScores scores) {
    int bestSplit = left;
    float best = Float.NEGATIVE_INFINITY;
    for (int split = left; split < right; split++) {
      float score = complete[left][split] + complete[right][split + 1];
      if (score > best) {
        best = score;
        bestSplit = split;
      }
    }
    incomplete[left][right] = best + scores.of(right, left);
    incomplete[right][left] = best + scores.of(left, right);
    incompleteSplit[left][right] = bestSplit;
  }

  private void addComplete(int head, int end) {
    int step = Integer.signum(end - head);
    int bestDependent = end;
    float best = Float.NEGATIVE_INFINITY;
    for (int dependent = end; dependent != head; dependent -= step) {
      float score = incomplete[head][dependent] + complete[dependent][end];
      if (score > best) {
        best = score;
        bestDependent = dependent;
      }
    }
    complete[head][end] = best;
    completeSplit[head][end] = bestDependent;
  }

  private void readOff(int head, int end) {
    if (head != end) {
      int dependent = completeSplit[head][end];
      heads[dependent] = head;
      int left = Math.min(head, dependent);
      int right = Math.max(head, dependent);
      readOff(left, incompleteSplit[left][right]);
      readOff(right, incompleteSplit[left][right] + 1);
      readOff(dependent, end);
    }
  }
}
