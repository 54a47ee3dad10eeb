package org.pickyparser.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pickyparser.tree.Tree;

class TagCommandTest {
  @Test
  void eachSentenceIsALineOfWordsAndTags() {
    assertEquals(
        List.of("The/DT dog/NN barked/VBD ./.", "It/PRP ran/VBD ./."),
        Outcome.of("The dog barked. It ran.", "tag").lines());
  }

  @Test
  void theOutputReadsBackAsTaggedInput() {
    String tagged = Outcome.of("Add 1/2 ( or / ) :-)\n\n", "tag", "--from", "tokens").out();
    List<Tree> trees = Outcome.of(tagged, "parse", "--from", "tagged").trees();
    assertEquals(
        List.of(List.of("Add", "1/2", "(", "or", "/", ")", ":-)"), List.of()),
        trees.stream().map(Tree::words).toList());
  }
}
