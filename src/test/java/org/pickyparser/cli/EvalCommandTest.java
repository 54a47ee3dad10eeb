package org.pickyparser.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class EvalCommandTest {
  private static final String GOLD =
      """
      (ROOT (S (NP (PRP It)) (VP (VBD ran) (NP (-NONE- *))) (. .)))
      (ROOT (S (NP (DT The) (NNP dog)) (VP (VBD barked)) (. .)))
      """;

  @Test
  void theLengthLimitCountsPunctuationButNoTraces() {
    assertEquals(
        List.of(
            "sentences 1  unparsed 0  recall 100.00  precision 100.00  exact 100.00  tags 100.00"
                + "  edited 0.00  F1 100.00"),
        Outcome.of(GOLD, "eval", "-", "--max-length", "3").lines());
  }

  @Test
  void goldTagsAreUsedOnlyWhenAsked() {
    assertTrue(Outcome.of(GOLD, "eval", "-").out().contains("tags 80.00"));
    assertTrue(Outcome.of(GOLD, "eval", "-", "--gold-tags").out().contains("tags 100.00"));
  }

  @Test
  void aBrokenTreebankGivesNoScore() {
    Outcome outcome = Outcome.of(GOLD + "(ROOT (S", "eval", "-");
    outcome.assertFailed(1, "stdin:3: the tree that starts here lacks 2 ')'");
    assertEquals("", outcome.out());
  }

  @Test
  void nothingToScoreIsAFailure() {
    Outcome.of(GOLD, "eval", "-", "--max-length", "2").assertFailed(1, "no trees of up to 2 words");
  }
}
