package org.pickyparser.internal.evaluation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.SearchEffort;

/** Sums the work of many searches by phase, as Magerman and Weir report it. Thread-safe. */
public final class SearchStatistics {
  private static final String ROW = "%-5s %10s %12s %12s %12s";
  private static final int PHASES = 3;

  private final SortedMap<Integer, Totals> phases = new TreeMap<>();
  private final Totals all = new Totals();
  private long words;
  private long constituents;
  private long partial;

  private static final class Totals {
    long sentences;
    long predicted;
    long advanced;
    long completed;

    void add(SearchEffort effort) {
      predicted += effort.predicted();
      advanced += effort.advanced();
      completed += effort.completed();
    }

    String row(String name) {
      return String.format(Locale.ROOT, ROW, name, sentences, predicted, advanced, completed);
    }
  }

  /** Starts with a row for each phase, so that one which never ran shows as zeros. */
  public SearchStatistics() {
    for (int phase = 1; phase <= PHASES; phase++) {
      phases.put(phase, new Totals());
    }
  }

  /**
   * Counts the sentence under the phase that ended it, and each edge under the one that made it.
   */
  public synchronized void add(Parse parse) {
    all.sentences++;
    totalsOf(parse.phase()).sentences++;
    for (SearchEffort effort : parse.effort()) {
      all.add(effort);
      totalsOf(effort.phase()).add(effort);
    }
    words += parse.tree().length();
    constituents += parse.constituents().size();
    if (parse.status() == Parse.Status.PARTIAL) {
      partial++;
    }
  }

  private Totals totalsOf(int phase) {
    return phases.computeIfAbsent(phase, unused -> new Totals());
  }

  /** Returns the lines of a report, given the time that the parses took. */
  public synchronized List<String> report(Duration elapsed) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT, ROW, "phase", "sentences", "predicted", "advanced", "completed"));
    phases.forEach((phase, totals) -> lines.add(totals.row(phase.toString())));
    lines.add(all.row("all"));
    lines.add("partial parses: " + partial);
    double edges = constituents == 0 ? 0 : (double) all.completed / constituents;
    lines.add(String.format(Locale.ROOT, "completed edges for each constituent: %.2f", edges));
    double seconds = Math.max(elapsed.toNanos(), 1) / 1e9;
    lines.add(
        String.format(
            Locale.ROOT, "words a second: %.0f (%d in %.2f s)", words / seconds, words, seconds));
    return lines;
  }
}
