package org.pickyparser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pickyparser.tree.Tree;

class PrefixTest {
  @Test
  void thePhrasesOverTheLastWordAreOpen() {
    Prefix prefix = read("The dog saw");
    assertEquals("(ROOT (S (NP (DT The) (NN dog)) (VP (VBD saw))))", prefix.tree().toString());
    assertEquals(List.of("S", "VP"), prefix.openConstituents().stream().map(Tree::label).toList());
  }

  @Test
  void theWordThatEndsAGardenPathHasTheHighestSyntacticSurprisal() {
    double fell = read("The horse raced past the barn fell").surprisal().syntactic();
    Prefix prefix = Model.bundled().wordByWord();
    for (String word : List.of("The", "horse", "raced", "past", "the", "barn")) {
      prefix = prefix.then(word);
      assertTrue(prefix.surprisal().syntactic() < fell, word);
    }
  }

  @Test
  void continuingAPrefixDoesNotChangeIt() {
    Prefix shared = read("The dog");
    assertEquals(3, shared.then("barked").tree().length());
    assertEquals(read("The dog food").surprisal(), shared.then("food").surprisal());
  }

  @Test
  void anEmptyPrefixHasAnEmptyTree() {
    Prefix empty = Model.bundled().wordByWord();
    assertEquals("(ROOT)", empty.tree().toString());
    assertEquals("(ROOT)", empty.finish().toString());
    assertEquals(List.of(), empty.openConstituents());
  }

  @Test
  void anyWordsHaveAFiniteSurprisalAndStayInTheTree() {
    List<String> words = List.of("Zqxv", "", ")", ".", ".", "日本語", "of", "of", "'s", "9.9e9");
    Prefix prefix = Model.bundled().wordByWord();
    for (String word : words) {
      prefix = prefix.then(word);
      Surprisal surprisal = prefix.surprisal();
      assertTrue(Double.isFinite(surprisal.total()), word);
      assertTrue(surprisal.syntactic() >= 0 && surprisal.lexical() > 0, word);
    }
    assertEquals(words, prefix.finish().words());
  }

  private static Prefix read(String words) {
    Prefix prefix = Model.bundled().wordByWord();
    for (String word : Arrays.asList(words.split(" "))) {
      prefix = prefix.then(word);
    }
    return prefix;
  }
}
