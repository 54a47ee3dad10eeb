package org.pickyparser.internal.evaluation.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs experiments by name, and writes each one's Markdown, CSV and plots. */
public final class Experiments {
  private static final String ALL = "all";
  private static final String ROARK = "roark-johnson";
  private static final String MANNING = "manning-carpenter";
  private static final String MAGERMAN = "magerman-weir";

  private static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment(ROARK, "table-1", run -> run.roark.binarisation()),
          new Experiment(ROARK, "table-2", run -> run.roark.leftCorner()),
          new Experiment(ROARK, "table-3", run -> run.roark.annotation()),
          new Experiment(ROARK, "figure-2", run -> run.roark.efficiencyByBeam()),
          new Experiment(ROARK, "figure-3", run -> run.roark.accuracyByBeam()),
          new Experiment(MANNING, "table-3", run -> run.manning.pcfg()),
          new Experiment(MANNING, "table-5", run -> run.manning.nAry()),
          new Experiment(MANNING, "table-6", run -> run.manning.binarised()),
          new Experiment(MANNING, "table-7", run -> run.manning.stackChanges()),
          new Experiment(MANNING, "extensions", run -> run.manning.extensions()),
          new Experiment(MAGERMAN, "figure-1", run -> run.magerman.accuracy()),
          new Experiment(MAGERMAN, "figure-2", run -> run.magerman.efficiency()),
          new Experiment(MAGERMAN, "cky", run -> run.magerman.againstCky()));

  private final RoarkJohnson roark;
  private final ManningCarpenter manning;
  private final MagermanWeir magerman;
  private final Consumer<String> log;
  private final Painter painter;

  private record Experiment(String paper, String part, Function<Experiments, Table> table) {
    String name() {
      return paper + "-" + part;
    }

    Stream<String> names() {
      return Stream.of(ALL, paper, name());
    }
  }

  /** Turns a plot into the bytes of an image. */
  interface Painter {
    byte[] png(String title, Plot plot) throws IOException;
  }

  public Experiments(Study study) {
    // Not a method reference, which would load the graphics classes before any plot is wanted.
    this(study, (title, plot) -> PlotPainter.png(title, plot));
  }

  Experiments(Study study, Painter painter) {
    this.roark = new RoarkJohnson(study);
    this.manning = new ManningCarpenter(study);
    this.magerman = new MagermanWeir(study);
    this.log = study.log();
    this.painter = painter;
  }

  /** Lists what can be run: all, a paper, or one of its tables or figures. */
  public static List<String> names() {
    return EXPERIMENTS.stream().flatMap(Experiment::names).distinct().toList();
  }

  /** Runs each experiment that one of the names covers, and writes its files as it ends. */
  public void run(List<String> names, Path directory) throws IOException {
    Files.createDirectories(directory);
    for (Experiment experiment : EXPERIMENTS) {
      if (experiment.names().anyMatch(names::contains)) {
        write(experiment.name(), experiment.table().apply(this), directory);
      }
    }
  }

  private void write(String name, Table table, Path directory) throws IOException {
    StringBuilder markdown = new StringBuilder(table.markdown());
    Files.writeString(directory.resolve(name + ".csv"), table.csv());
    for (Plot plot : table.plots()) {
      Path image = directory.resolve(name + "-" + plot.name() + ".png");
      if (draw(table.title(), plot, image)) {
        markdown.append("\n![%s](%s)\n".formatted(plot.verticalTitle(), image.getFileName()));
      }
    }
    Path page = directory.resolve(name + ".md");
    Files.writeString(page, markdown);
    log.accept("wrote " + page);
  }

  /** A server may have no fonts, which the JDK reports in several ways; the tables still count. */
  private boolean draw(String title, Plot plot, Path image) throws IOException {
    try {
      Files.write(image, painter.png(title, plot));
      return true;
    } catch (IllegalArgumentException misuseOfThePlotter) {
      throw misuseOfThePlotter;
    } catch (RuntimeException | LinkageError | InternalError e) {
      Files.deleteIfExists(image);
      log.accept(
          "%s was not drawn (%s); plots need fontconfig and a font, and the CSV file has the numbers"
              .formatted(image, e.getClass().getSimpleName()));
      return false;
    }
  }
}
