package org.pickyparser.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurprisalCommandTest {
  @Test
  void eachWordIsARowThatNoLaterWordChanges() {
    List<String> rows =
        Outcome.of("The dog barked\n\nThe dog food\n", "surprisal", "--from", "tokens").lines();
    assertEquals(7, rows.size());
    assertEquals(
        "document\tsentence\ttoken\tword\tsurprisal\tsyntactic\tlexical\trestarted", rows.get(0));
    List<String> first = List.of(rows.get(2).split("\t"));
    List<String> second = List.of(rows.get(5).split("\t"));
    assertEquals(List.of("2", "1", "dog"), second.subList(1, 4));
    assertEquals(first.subList(2, 8), second.subList(2, 8));
  }

  @Test
  void documentsInOneStreamShareAHeader(@TempDir Path folder) throws IOException {
    Path one = Files.writeString(folder.resolve("one.txt"), "Yes");
    Path other = Files.writeString(folder.resolve("other.txt"), "No");
    List<String> rows = Outcome.of("", "surprisal", one.toString(), other.toString()).lines();
    assertEquals(3, rows.size());
    assertTrue(rows.get(2).startsWith(other + "\t0\t0\tNo\t"), rows.get(2));
  }

  @Test
  void aModelOfTagsAloneIsRefused(@TempDir Path folder) throws IOException {
    Path trees = Files.writeString(folder.resolve("tags.mrg"), "(ROOT (NP (NN [WORD])))\n");
    String model = folder.resolve("tags.picky").toString();
    assertEquals(
        0, Outcome.of("", "train", trees.toString(), "--scorer", "counts", "-o", model).status());
    Outcome.of("dog", "surprisal", "--model", model).assertFailed(1, "tags alone");
  }
}
