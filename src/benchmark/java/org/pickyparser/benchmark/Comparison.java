package org.pickyparser.benchmark;

import java.awt.Color;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;

/** Runs each parser's {@link Trial} in turn, prints a table, and draws accuracy against speed. */
public final class Comparison {
  private static final Path PICTURE = Path.of("target", "comparison.png");

  private Comparison() {}

  /** Takes a treebank, and then the names of some entries, or none for all. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Entry> entries =
        arguments.length == 1
            ? List.of(Entry.values())
            : Stream.of(arguments)
                .skip(1)
                .map(name -> Entry.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                .toList();
    System.out.println("| parser | F1 | tags | words a second | load (s) | live heap (MB) |");
    System.out.println("|---|---|---|---|---|---|");
    List<Result> results = new ArrayList<>();
    for (Entry entry : entries) {
      Result result = trial(entry, arguments[0]);
      results.add(result);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %,.0f | %.1f | %d |%n",
          entry.title,
          result.f1(),
          result.tags(),
          result.wordsPerSecond(),
          result.loadSeconds(),
          result.heapMegabytes());
    }
    draw(results);
    System.err.println("drew " + PICTURE);
  }

  private static Result trial(Entry entry, String treebank)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (entry != Entry.PLAIN) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(List.of("-Xmx12g", "-Dorg.slf4j.simpleLogger.defaultLogLevel=error"));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Trial.class.getName(),
            entry.name(),
            treebank));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("The trial of " + entry.title + " failed");
    }
    return Result.ofLine(line);
  }

  private static void draw(List<Result> results) throws IOException {
    XYChart chart =
        new XYChartBuilder()
            .width(860)
            .height(400)
            .xAxisTitle("words a second, one thread, tagging included")
            .yAxisTitle("F1")
            .build();
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    chart.getStyler().setXAxisDecimalPattern("#,###").setXAxisMin(0.0);
    chart.getStyler().setMarkerSize(14).setChartBackgroundColor(Color.WHITE);
    for (Result result : results) {
      chart.addSeries(result.entry().title, List.of(result.wordsPerSecond()), List.of(result.f1()));
    }
    BitmapEncoder.saveBitmap(chart, PICTURE.toString(), BitmapEncoder.BitmapFormat.PNG);
  }
}
