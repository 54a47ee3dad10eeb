package org.pickyparser.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pickyparser.internal.text.PennReader;
import org.pickyparser.tree.Alternative;

class ShortlistTest {
  private static final Alternative BEST = scored("(S (VP (VB see) (NP (DT a) (NN b))) (. .))", 3);
  private static final Alternative STOP_MOVED =
      scored("(S (VP (VB see) (NP (DT a) (NN b)) (. .)))", 2);
  private static final Alternative OTHER_READING =
      scored("(S (VP (VB see) (NP (DT a)) (NP (NN b))) (. .))", 1);
  private static final Alternative STOP_MOVED_AGAIN =
      scored("(S (VP (VB see) (NP (DT a) (NN b) (. .))))", 0);
  private static final List<Alternative> RANKED =
      List.of(BEST, STOP_MOVED, OTHER_READING, STOP_MOVED_AGAIN);

  private static Alternative scored(String tree, double score) {
    return new Alternative(PennReader.parse("(ROOT " + tree + ")"), score);
  }

  @Test
  void anotherReadingComesBeforeMovedPunctuation() {
    assertEquals(List.of(BEST, OTHER_READING), Shortlist.of(RANKED, 2));
  }

  @Test
  void roomThatIsLeftGoesByScoreAndTheOrderIsKept() {
    assertEquals(List.of(BEST, STOP_MOVED, OTHER_READING), Shortlist.of(RANKED, 3));
    assertEquals(RANKED, Shortlist.of(RANKED, 9));
  }
}
