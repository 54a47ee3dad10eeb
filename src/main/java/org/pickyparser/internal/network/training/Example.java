package org.pickyparser.internal.network.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pickyparser.internal.grammar.Trees;
import org.pickyparser.internal.network.Input;
import org.pickyparser.internal.network.Mark;
import org.pickyparser.tree.Tree;

/**
 * A sentence, with as much as is known about it. The network learns only from what is there.
 *
 * @param input the words, and any tags that the network is shown
 * @param tree the right tree
 * @param taught a teacher's opinion, in place of a tree
 * @param hasFunctions whether a phrase with no function tag in that tree really has none
 * @param marks for each known mark, the probability that each word has it
 */
record Example(
    Input input,
    Optional<Tree> tree,
    Optional<Structure> taught,
    boolean hasFunctions,
    Map<Mark, List<Float>> marks) {

  static Example ofTree(Tree tree, boolean hasFunctions, boolean showTags) {
    Input input = showTags ? new Input(tree.words(), tree.tags()) : Input.untagged(tree.words());
    return new Example(input, Optional.of(tree), Optional.empty(), hasFunctions, Map.of())
        .with(Mark.REPAIR, repairsIn(tree))
        .withAll(Mark.WORD_SALAD, false);
  }

  static Example ofWords(List<String> words) {
    return new Example(Input.untagged(words), Optional.empty(), Optional.empty(), false, Map.of());
  }

  static Example ofLesson(Lesson lesson) {
    return new Example(
        Input.untagged(lesson.words()),
        Optional.empty(),
        Optional.of(lesson.structure()),
        false,
        Map.of(Mark.REPAIR, lesson.repairProbabilities()));
  }

  /** Tells for each word whether it is under {@code EDITED}. */
  static List<Boolean> repairsIn(Tree tree) {
    List<Boolean> repairs = new ArrayList<>(Collections.nCopies(tree.length(), false));
    for (Trees.Span span : Trees.spans(tree)) {
      if (span.phrase().category().equals(Trees.EDITED)) {
        Collections.fill(repairs.subList(span.start(), span.end()), true);
      }
    }
    return repairs;
  }

  Example with(Mark mark, List<Boolean> words) {
    Map<Mark, List<Float>> more = new EnumMap<>(Mark.class);
    more.putAll(marks);
    more.put(mark, words.stream().map(marked -> marked ? 1f : 0f).toList());
    return new Example(input, tree, taught, hasFunctions, more);
  }

  Example withAll(Mark mark, boolean value) {
    return with(mark, Collections.nCopies(length(), value));
  }

  int length() {
    return input.words().size();
  }
}
