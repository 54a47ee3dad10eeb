package org.pickyparser.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sentences that are read together, and the row that each word has in their matrices: all first
 * words, then all second words, and so on, longest sentence first. One step of an LSTM is then one
 * product over adjacent rows, with no padding.
 */
public final class Batch {
  private final List<Input> inputs;
  private final int[] rankByLength;
  private final int[] firstRowAtStep;
  private final int[] firstFencepost;

  /** No sentence may be empty. */
  public Batch(List<Input> inputs) {
    this.inputs = inputs;
    List<Integer> longestFirst =
        IntStream.range(0, inputs.size())
            .boxed()
            .sorted(Comparator.comparingInt(sentence -> -length(sentence)))
            .toList();
    rankByLength = new int[inputs.size()];
    firstFencepost = new int[inputs.size() + 1];
    firstRowAtStep = new int[length(longestFirst.get(0)) + 1];
    for (int sentence = 0; sentence < inputs.size(); sentence++) {
      rankByLength[longestFirst.get(sentence)] = sentence;
      firstFencepost[sentence + 1] = firstFencepost[sentence] + length(sentence) + 1;
      for (int step = 0; step < length(sentence); step++) {
        firstRowAtStep[step + 1]++;
      }
    }
    for (int step = 0; step < steps(); step++) {
      firstRowAtStep[step + 1] += firstRowAtStep[step];
    }
  }

  public int size() {
    return inputs.size();
  }

  public int length(int sentence) {
    return inputs.get(sentence).words().size();
  }

  public int row(int sentence, int word) {
    return firstRowAtStep[word] + rankByLength[sentence];
  }

  /** Returns the number of words in all the sentences. */
  public int rows() {
    return firstRowAtStep[steps()];
  }

  Input input(int sentence) {
    return inputs.get(sentence);
  }

  List<String> wordsByRow() {
    String[] words = new String[rows()];
    for (int sentence = 0; sentence < size(); sentence++) {
      for (int word = 0; word < length(sentence); word++) {
        words[row(sentence, word)] = input(sentence).words().get(word);
      }
    }
    return List.of(words);
  }

  int steps() {
    return firstRowAtStep.length - 1;
  }

  int firstRow(int step) {
    return firstRowAtStep[step];
  }

  /** Returns how many sentences have a word at this step, which may lie outside them all. */
  int rowsAt(int step) {
    return step < 0 || step >= steps() ? 0 : firstRowAtStep[step + 1] - firstRowAtStep[step];
  }

  /** Returns the row, among fenceposts, of the gap before the given word. */
  int fencepost(int sentence, int position) {
    return firstFencepost[sentence] + position;
  }

  /** For each fencepost, gives the row of the word before it (-1) or after it (0). */
  int[] wordsBesideFenceposts(int shift) {
    int[] rows = new int[firstFencepost[size()]];
    for (int sentence = 0; sentence < size(); sentence++) {
      for (int position = 0; position <= length(sentence); position++) {
        int word = position + shift;
        boolean inside = word >= 0 && word < length(sentence);
        rows[fencepost(sentence, position)] = inside ? row(sentence, word) : Graph.NO_ROW;
      }
    }
    return rows;
  }
}
