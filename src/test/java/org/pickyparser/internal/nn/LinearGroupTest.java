package org.pickyparser.internal.nn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pickyparser.Samples.randomFloats;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearGroupTest {
  private static final int INPUTS = 64;

  private final Random random = new Random(3);
  private final Parameters parameters = Parameters.random(1);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesEachLayersOwnBitsAlsoAfterItsWeightsChange(boolean coarse) {
    List<Linear> layers = List.of(layer(96, coarse), layer(32, coarse), layer(64, coarse));
    LinearGroup group = new LinearGroup(layers.toArray(Linear[]::new));
    for (int rows : new int[] {0, 1, 24, 55}) {
      Matrix input = new Matrix(rows, INPUTS);
      randomise(input.values);
      List<Matrix> outputs = group.read(Graph.quantised(), input);
      assertEquals(layers.size(), outputs.size());
      for (int i = 0; i < layers.size(); i++) {
        assertArrayEquals(
            Graph.quantised().linear(input, layers.get(i)).values, outputs.get(i).values);
      }
      Parameter changing = rows % 2 == 0 ? layers.get(1).weights() : layers.get(2).bias();
      randomise(changing.values);
      changing.changed();
    }
  }

  private Linear layer(int outputs, boolean coarse) {
    return coarse
        ? Linear.createCoarse(parameters, "to" + outputs, INPUTS, outputs)
        : Linear.create(parameters, "to" + outputs, INPUTS, outputs);
  }

  private void randomise(float[] values) {
    System.arraycopy(randomFloats(random, values.length), 0, values, 0, values.length);
  }
}
