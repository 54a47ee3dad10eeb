package org.pickyparser.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.pickyparser.Model;
import org.pickyparser.ParseOptions;
import org.pickyparser.Picky;
import org.pickyparser.internal.evaluation.SearchStatistics;
import picocli.CommandLine.Option;

/** The options that choose and steer the parser, which {@code parse} and {@code eval} share. */
final class ParserOptions {
  @Option(
      names = "--stats",
      description = "Print each phase's sentences and edges, and the speed, to standard error.")
  private boolean showStatistics;

  Picky build(Model model) {
    return Picky.of(model, ParseOptions.defaults());
  }

  /** Prints the statistics if they were asked for; {@code started} is from {@code nanoTime}. */
  void report(SearchStatistics statistics, long started, PrintWriter err) {
    if (showStatistics) {
      statistics.report(Duration.ofNanos(System.nanoTime() - started)).forEach(err::println);
    }
  }
}
