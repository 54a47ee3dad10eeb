package org.pickyparser.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The trees here are model-labelled. */
class ExperimentCommandTest {
  private static final String TREEBANK =
      """
      ( (S (NP-SBJ (PRP It)) (VP (VBD ran) (NP (-NONE- *))) (. .)))
      (ROOT (S (NP (DT The) (NN dog)) (VP (VBD barked)) (. .)))
      """;

  private static Outcome run(Path folder, String treebank, String name, String... options)
      throws IOException {
    String trees = Files.writeString(folder.resolve("trees.mrg"), treebank).toString();
    String output = folder.resolve("out").toString();
    Stream<String> call =
        Stream.of("experiment", name, "--train", trees, "--test", trees, "-o", output);
    return Outcome.of("", Stream.concat(call, Stream.of(options)).toArray(String[]::new));
  }

  private static long files(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.filter(file -> file.toString().endsWith(extension)).count();
    }
  }

  @Test
  void allWritesEveryTableAndDrawsOrExplainsEveryPlot(@TempDir Path folder) throws IOException {
    Outcome outcome = run(folder, TREEBANK, "all");
    assertEquals(List.of(), outcome.lines());
    assertEquals(13, files(folder, ".md"));
    assertEquals(13, files(folder, ".csv"));
    long undrawn = outcome.err().lines().filter(line -> line.contains("not drawn")).count();
    assertEquals(6, files(folder, ".png") + undrawn);
  }

  @Test
  void aTableStatesTheSizeOfItsSample(@TempDir Path folder) throws IOException {
    assertEquals(0, run(folder, TREEBANK, "roark-johnson-table-1", "--limit", "1").status());
    assertEquals(1, files(folder, ".md"));
    String page = Files.readString(folder.resolve("out/roark-johnson-table-1.md"));
    assertTrue(page.contains("tested on 1 of the 2 sentences"), page);
  }

  @Test
  void anUnknownNameIsAWrongCallThatListsTheNames(@TempDir Path folder) throws IOException {
    run(folder, TREEBANK, "table-9").assertFailed(2, "manning-carpenter-table-7");
  }

  @Test
  void aBrokenTreebankIsNamedAndNothingIsWritten(@TempDir Path folder) throws IOException {
    run(folder, TREEBANK + "(ROOT (S", "all").assertFailed(1, "trees.mrg:3:");
    run(folder, "", "all").assertFailed(1, "trees.mrg: no trees");
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
