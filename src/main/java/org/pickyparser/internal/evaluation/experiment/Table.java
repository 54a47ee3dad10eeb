package org.pickyparser.internal.evaluation.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One experiment's results.
 *
 * @param note what was measured, and on how many sentences
 * @param rows the header first; no cell holds a comma, a quotation mark or a bar
 */
record Table(String title, String note, List<List<String>> rows, List<Plot> plots) {
  /** Stands for a figure that was taken over no sentences. */
  static final String NO_FIGURE = "n/a";

  Table(String title, String note, List<List<String>> rows) {
    this(title, note, rows, List.of());
  }

  static String figure(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%." + decimals + "f", value)
        : NO_FIGURE;
  }

  /** Returns the numbers of the column under a heading, with NaN where there is none. */
  static List<Double> column(List<List<String>> rows, String heading) {
    int column = rows.get(0).indexOf(heading);
    return rows.stream()
        .skip(1)
        .map(row -> row.get(column))
        .map(cell -> cell.equals(NO_FIGURE) ? Double.NaN : Double.parseDouble(cell))
        .toList();
  }

  String csv() {
    return rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
  }

  String markdown() {
    List<String> alignment = new ArrayList<>(Collections.nCopies(rows.get(0).size(), "---:"));
    alignment.set(0, "---");
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, alignment);
    return lines.stream()
        .map(row -> "| " + String.join(" | ", row) + " |\n")
        .collect(Collectors.joining("", "# " + title + "\n\n", "\n" + note + "\n"));
  }
}
