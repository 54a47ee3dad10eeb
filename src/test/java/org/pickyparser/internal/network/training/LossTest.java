package org.pickyparser.internal.network.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pickyparser.Samples;
import org.pickyparser.internal.network.Gradients;
import org.pickyparser.internal.network.Graph;
import org.pickyparser.internal.network.Mark;
import org.pickyparser.internal.network.Network;
import org.pickyparser.internal.network.Parameter;
import org.pickyparser.internal.network.Sizes;

class LossTest {
  private static final float STEP = 0.01f;

  private final TrainingData data = TrainingData.of(Samples.TREES, Samples.TREES.size());
  private final Network network =
      Network.untrained(Sizes.TINY, data.vocabulary(), Samples.pretrained(), 1);

  @Test
  void everyParametersGradientMatchesFiniteDifferences() {
    Graph graph = graph();
    Loss.of(network, graph, examples(), 2);
    Gradients gradients = new Gradients();
    graph.backward(gradients);
    for (Parameter parameter : network.parameters()) {
      float[] gradient = gradients.of(parameter);
      double squares = 0;
      for (float slope : gradient) {
        squares += slope * slope;
      }
      // Along the gradient itself, the slope is the gradient's length.
      double length = Math.sqrt(squares);
      assertTrue(length > 0, parameter.name + " has no gradient");
      double ahead = lossAfterMoving(parameter, gradient, STEP / length);
      double behind = lossAfterMoving(parameter, gradient, -STEP / length);
      assertEquals(length, (ahead - behind) / (2 * STEP), 0.03 * length + 0.002, parameter.name);
    }
  }

  private double lossAfterMoving(Parameter parameter, float[] direction, double distance) {
    float[] original = parameter.values.clone();
    for (int i = 0; i < original.length; i++) {
      parameter.values[i] += (float) (distance * direction[i]);
    }
    parameter.changed();
    double loss = Loss.of(network, graph(), examples(), 2);
    System.arraycopy(original, 0, parameter.values, 0, original.length);
    parameter.changed();
    return loss;
  }

  /** The same seed drops the same values each time. */
  private static Graph graph() {
    return Graph.learning(0.2f, 3);
  }

  private static List<Example> examples() {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      examples.add(Example.ofTree(Samples.TREES.get(i), true, i == 1));
    }
    examples.add(
        Example.ofWords(List.of("the", "the", "cow"))
            .with(Mark.REPAIR, List.of(true, false, false)));
    return examples;
  }
}
