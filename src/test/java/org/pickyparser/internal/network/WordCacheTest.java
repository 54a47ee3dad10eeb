package org.pickyparser.internal.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pickyparser.Samples;
import org.pickyparser.internal.network.training.TrainingData;

class WordCacheTest {
  private final Network network =
      Network.untrained(
          Sizes.TINY, TrainingData.of(Samples.TREES, 7).vocabulary(), Samples.pretrained(), 1);
  private final Batch batch =
      new Batch(
          List.of(
              Input.untagged(List.of("The", "the", "cow", "saw", "the", "yak")),
              Input.untagged(List.of("yak", "cat"))));

  private float[] outputs(Graph graph) {
    return network.run(graph, batch).markLogits().values;
  }

  @Test
  void newAndRememberedWordsGiveJustWhatTrainingComputes() {
    float[] computed = outputs(Graph.learning(0, 1));
    assertArrayEquals(computed, outputs(Graph.inference()));
    assertArrayEquals(computed, outputs(Graph.inference()));
  }

  @Test
  void changedWeightsAreNotRemembered() {
    float[] before = outputs(Graph.inference());
    Arrays.fill(network.parameters().get(0).values, 0.5f);
    network.changed();
    assertFalse(Arrays.equals(before, outputs(Graph.inference())));
    assertArrayEquals(outputs(Graph.learning(0, 1)), outputs(Graph.inference()));
  }
}
