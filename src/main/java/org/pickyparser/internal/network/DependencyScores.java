package org.pickyparser.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.pickyparser.internal.dependency.DependencyLabels;
import org.pickyparser.internal.dependency.Eisner;
import org.pickyparser.internal.dependency.Morphology;
import org.pickyparser.internal.nn.Matrix;
import org.pickyparser.tree.DependencyToken;

/** What the network makes of one sentence's dependencies. */
public final class DependencyScores {
  /** What an arc from an auxiliary costs, in nats. The constituents may be wrong too. */
  private static final float AUXILIARY_COST = 1.5f;

  private final DependencyLabels labels;
  private final DependencyScorer.Arcs arcs;
  private final Batch batch;
  private final int sentence;
  private final Matrix headLogits;

  DependencyScores(DependencyLabels labels, DependencyScorer.Arcs arcs, Batch batch, int sentence) {
    this.labels = labels;
    this.arcs = arcs;
    this.batch = batch;
    this.sentence = sentence;
    headLogits = arcs.headLogits(sentence);
  }

  /**
   * Returns the best tree over a run of words, with heads that count from its start.
   *
   * @param tags the final tags of those words, which their universal tags and features agree with
   * @param auxiliaries the words of the run that the constituents show to be auxiliary verbs
   * @param lemmas gives the lemma of a word of the run, by its index
   */
  public List<DependencyToken> tree(
      int start,
      List<String> tags,
      BitSet auxiliaries,
      BiFunction<Integer, Morphology, String> lemmas) {
    int length = tags.size();
    float[] asRoot = new float[length];
    for (int word = 0; word < length; word++) {
      asRoot[word] = bestHeadOutside(start + word, start, start + length);
    }
    int[] heads =
        Eisner.heads(
            length,
            (word, head) ->
                (word == head ? asRoot[word] : logit(start + word, start + head))
                    - (auxiliaries.get(head) ? AUXILIARY_COST : 0));
    List<DependencyScorer.Arc> chosen = new ArrayList<>();
    for (int word = 0; word < length; word++) {
      int head = heads[word] == DependencyToken.NO_HEAD ? word : heads[word];
      chosen.add(
          new DependencyScorer.Arc(
              batch.row(sentence, start + word), batch.row(sentence, start + head)));
    }
    Matrix relations = arcs.relationLogits(chosen);
    List<DependencyToken> tokens = new ArrayList<>();
    for (int word = 0; word < length; word++) {
      Morphology morphology = morphology(start + word, tags.get(word));
      String relation =
          heads[word] == DependencyToken.NO_HEAD
              ? DependencyLabels.ROOT
              : labels.relations().name(relations.bestColumn(word, labels.relations().size()));
      tokens.add(
          new DependencyToken(
              lemmas.apply(word, morphology),
              morphology.upos(),
              morphology.features(),
              heads[word],
              relation));
    }
    return tokens;
  }

  private float logit(int word, int head) {
    return headLogits.values[word * headLogits.columns + head];
  }

  /** The root of a run is the root of the sentence, or has its head outside the run. */
  private float bestHeadOutside(int word, int start, int end) {
    float best = logit(word, word);
    for (int head = 0; head < headLogits.rows; head++) {
      if (head < start || head >= end) {
        best = Math.max(best, logit(word, head));
      }
    }
    return best;
  }

  private Morphology morphology(int word, String tag) {
    int best = arcs.morphologyLogits().bestColumn(batch.row(sentence, word), labels.classesOf(tag));
    return labels.morphologies().get(best);
  }
}
