package org.pickyparser.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Sets the confidence that was claimed beside what came true, in bands of confidence. */
final class Reliability {
  private static final double[] BAND_STARTS = {0, 0.5, 0.7, 0.8, 0.9};

  private final long[] counts = new long[BAND_STARTS.length];
  private final double[] claimed = new double[BAND_STARTS.length];
  private final double[] right = new double[BAND_STARTS.length];

  /** Both are from 0 to 1. */
  void add(double confidence, double outcome) {
    int band = BAND_STARTS.length - 1;
    while (confidence < BAND_STARTS[band]) {
      band--;
    }
    counts[band]++;
    claimed[band] += confidence;
    right[band] += outcome;
  }

  /** Returns a line for each band that is not empty. */
  List<String> lines(String subject, String outcome) {
    List<String> lines = new ArrayList<>();
    for (int band = 0; band < counts.length; band++) {
      if (counts[band] > 0) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%s of confidence %.1f to %.1f  share %.1f  claimed %.1f  %s %.1f",
                subject,
                BAND_STARTS[band],
                band + 1 < counts.length ? BAND_STARTS[band + 1] : 1,
                100.0 * counts[band] / Arrays.stream(counts).sum(),
                100 * claimed[band] / counts[band],
                outcome,
                100 * right[band] / counts[band]));
      }
    }
    return lines;
  }
}
