package org.pickyparser.internal.network.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pickyparser.internal.text.PennReader.parse;

import org.junit.jupiter.api.Test;

class StylesTest {
  @Test
  void aHyphenatedModifierBecomesOneAdjective() {
    assertEquals(
        parse("(NP (DT a) (JJ well-known) (NN cow))"),
        Styles.joinHyphens(parse("(NP (DT a) (ADJP (RB well) (HYPH -) (VBN known)) (NN cow))")));
  }

  @Test
  void aCliticJoinsTheWordBeforeItAcrossPhrases() {
    assertEquals(
        parse("(S (NP (PRP It’s)) (VP (ADJP (JJ fat))))"),
        Styles.joinClitics(parse("(S (NP (PRP It)) (VP (VBZ ’s) (ADJP (JJ fat))))")));
  }

  @Test
  void aRecogniserWritesNoPunctuationButKeepsSpokenSymbols() {
    assertEquals(
        parse("(NP (CD 5) (NN %))"),
        Styles.without(parse("(NP (CD 5) (NN %) (X (: --)) (. .))"), Styles::isPunctuation));
  }
}
