package org.pickyparser.installing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Some documents, and the trees that the command gives them, which every package must match. */
record Corpus(List<Path> files, List<String> trees) {
  private static final List<String> OPENINGS =
      List.of(
          "How do I get to MIT?",
          "The café on the corner doesn't open until 9:30 (or so they say).",
          "I want a flight to Boston, uh, I mean to Denver.",
          "Dr. Smith, who had read\nthe report twice, said \"no\" 😀.");

  /** Each has two sentences, and no two are the same. */
  static final List<String> TEXTS =
      IntStream.range(0, 24)
          .mapToObj(i -> OPENINGS.get(i % OPENINGS.size()) + "\n\nWe waited " + i + " minutes.")
          .toList();

  static Corpus writeIn(Path folder) throws Exception {
    Path documents = Files.createDirectory(folder.resolve("documents"));
    List<Path> files = new ArrayList<>();
    for (String text : TEXTS) {
      files.add(Files.writeString(documents.resolve(files.size() + ".txt"), text));
    }
    List<String> trees = Run.java(folder, "-jar", Built.RUNNABLE, "parse", files).lines();
    assertEquals(2 * TEXTS.size(), trees.size());
    return new Corpus(files, trees);
  }
}
