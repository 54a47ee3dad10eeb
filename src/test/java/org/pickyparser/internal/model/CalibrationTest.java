package org.pickyparser.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  @Test
  void recoversTheLineThatMadeTheObservations() {
    Calibration truth = new Calibration(0.6f, -0.4f);
    Random random = new Random(1);
    List<Calibration.Observation> observations = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      double claimed = 1 / (1 + Math.exp(-3 * random.nextGaussian() - 2));
      observations.add(
          new Calibration.Observation(claimed, random.nextDouble() < truth.apply(claimed)));
    }
    Calibration fitted = Calibration.fit(observations);
    assertEquals(truth.slope(), fitted.slope(), 0.03);
    assertEquals(truth.intercept(), fitted.intercept(), 0.06);
  }

  @Test
  void noObservationsChangeNothing() {
    assertEquals(0.8, Calibration.fit(List.of()).apply(0.8), 1e-6);
  }
}
