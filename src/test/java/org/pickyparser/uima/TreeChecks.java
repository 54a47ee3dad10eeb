package org.pickyparser.uima;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** What DKPro's assertions leave out: coverage of the tokens, nesting, parents and duplicates. */
final class TreeChecks {
  private TreeChecks() {}

  static void assertWellFormed(JCas jcas) {
    List<Token> leaves = new ArrayList<>();
    int constituents = 0;
    for (ROOT root : jcas.select(ROOT.class)) {
      assertNull(root.getParent());
      constituents += checkBelow(root, leaves);
    }
    assertEquals(jcas.select(Sentence.class).count(), jcas.select(ROOT.class).count(), "roots");
    assertEquals(jcas.select(Token.class).toList(), leaves, "Every token is one leaf, in order");
    assertEquals(constituents, jcas.select(Constituent.class).count(), "indexed constituents");
  }

  /** Collects the leaves, and returns the number of constituents. */
  private static int checkBelow(Constituent phrase, List<Token> leaves) {
    int constituents = 1;
    int first = leaves.size();
    for (Annotation child : phrase.getChildren()) {
      if (child instanceof Token token) {
        assertSame(phrase, token.getParent());
        leaves.add(token);
      } else {
        assertSame(phrase, ((Constituent) child).getParent());
        constituents += checkBelow((Constituent) child, leaves);
      }
    }
    if (leaves.size() > first) {
      assertEquals(leaves.get(first).getBegin(), phrase.getBegin());
      assertEquals(leaves.get(leaves.size() - 1).getEnd(), phrase.getEnd());
    }
    return constituents;
  }
}
