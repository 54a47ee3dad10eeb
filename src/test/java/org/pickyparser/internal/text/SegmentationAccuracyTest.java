package org.pickyparser.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.pickyparser.Shared;
import org.pickyparser.tree.Sentence;

/** Scores sentences and tokens on the raw text of UD English EWT's development set. */
class SegmentationAccuracyTest {
  private record Span(int begin, int end) {}

  private record Gold(String text, Set<Span> sentences, Set<Span> tokens) {}

  private record Scores(double tokens, double sentences) {}

  @Test
  void reachesTheFloorsWithBlankLinesBetweenParagraphs() throws IOException {
    Scores scores = measure("paragraphs", List.of("# newdoc", "# newpar"));
    assertTrue(scores.tokens() >= 98.0, scores::toString);
    assertTrue(scores.sentences() >= 80.0, scores::toString);
  }

  @Test
  void keepsItsTokensWithBlankLinesOnlyBetweenDocuments() throws IOException {
    Scores scores = measure("documents", List.of("# newdoc"));
    assertTrue(scores.tokens() >= 98.0, scores::toString);
  }

  private static Scores measure(String unit, List<String> breaks) throws IOException {
    Gold gold = read(breaks);
    Set<Span> sentences = new HashSet<>();
    Set<Span> tokens = new HashSet<>();
    for (Sentence sentence : SentenceSplitter.split(gold.text(), 0)) {
      sentences.add(new Span(sentence.begin(), sentence.end()));
      sentence.tokens().forEach(token -> tokens.add(new Span(token.begin(), token.end())));
    }
    Scores scores = new Scores(f1(gold.tokens(), tokens), f1(gold.sentences(), sentences));
    System.out.printf(
        Locale.ROOT,
        "ewt.dev, blank lines between %s: token F1 %.2f, sentence F1 %.2f%n",
        unit,
        scores.tokens(),
        scores.sentences());
    return scores;
  }

  private static double f1(Set<Span> gold, Set<Span> found) {
    return 200.0 * found.stream().filter(gold::contains).count() / (gold.size() + found.size());
  }

  /** The gold tokens are the syntactic words: "do" and "n't", not the multiword "don't". */
  private static Gold read(List<String> breaks) throws IOException {
    StringBuilder text = new StringBuilder();
    Set<Span> sentences = new HashSet<>();
    Set<Span> tokens = new HashSet<>();
    int position = 0;
    for (String line : lines()) {
      if (breaks.stream().anyMatch(line::startsWith)) {
        text.append("\n\n");
      } else if (line.startsWith("# text = ")) {
        position = text.length();
        text.append(line.substring("# text = ".length()));
        sentences.add(new Span(position, text.length()));
        text.append(' ');
      } else if (line.matches("\\d+\t.*")) {
        String word = line.split("\t", -1)[1];
        int begin = text.indexOf(word, position);
        assertTrue(begin >= 0, () -> "Not in its sentence's text: " + line);
        position = begin + word.length();
        tokens.add(new Span(begin, position));
      }
    }
    return new Gold(text.toString(), sentences, tokens);
  }

  private static List<String> lines() throws IOException {
    try (InputStream input =
        new GZIPInputStream(
            Files.newInputStream(Shared.file("treebanks/conllu/ewt.dev.conllu.gz")))) {
      return new String(input.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
