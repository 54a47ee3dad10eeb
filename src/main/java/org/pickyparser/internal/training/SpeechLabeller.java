package org.pickyparser.internal.training;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.pickyparser.internal.chart.PickyChart;
import org.pickyparser.internal.grammar.SearchLimits;
import org.pickyparser.internal.grammar.SpanScores;
import org.pickyparser.internal.model.NetworkModel;
import org.pickyparser.internal.network.Input;
import org.pickyparser.internal.network.Reading;
import org.pickyparser.internal.network.training.Utterance;
import org.pickyparser.internal.pipeline.Batches;
import org.pickyparser.internal.speech.Omissions;
import org.pickyparser.internal.speech.Repairs;
import org.pickyparser.tree.Tree;

/**
 * Gives utterances model-labelled trees: the model parses the fluent reading, and the marked
 * repairs are put back. A network that learns from those sees how a repair interrupts the
 * structure.
 */
record SpeechLabeller(NetworkModel model) {
  List<Tree> trees(List<Utterance> utterances) {
    List<Omissions> omissions = new ArrayList<>();
    List<Input> fluent = new ArrayList<>();
    List<Input> disfluent = new ArrayList<>();
    for (Utterance utterance : utterances) {
      List<String> words = utterance.words();
      Omissions omitted =
          new Omissions(words.size(), Repairs.find(words, utterance.repairs()::get));
      omissions.add(omitted);
      if (omitted.keptCount() > 0) {
        fluent.add(Input.untagged(omitted.keep(words)));
      }
      if (!omitted.disfluencies().isEmpty()) {
        disfluent.add(Input.untagged(words));
      }
    }
    Iterator<Tree> parsed = Batches.map(fluent, this::parse).iterator();
    Iterator<List<String>> tags = Batches.map(disfluent, model.network()::tag).iterator();
    List<Tree> trees = new ArrayList<>();
    for (Omissions omitted : omissions) {
      Tree tree = omitted.keptCount() > 0 ? parsed.next() : Tree.phrase(Tree.ROOT, List.of());
      if (!omitted.disfluencies().isEmpty()) {
        Input whole = new Input(utterances.get(trees.size()).words(), tags.next());
        tree = omitted.restore(tree, whole.leaves());
      }
      trees.add(tree);
    }
    return trees;
  }

  private List<Tree> parse(List<Input> batch) {
    List<Tree> trees = new ArrayList<>();
    for (Reading reading : model.network().read(batch)) {
      SpanScores scores = reading.spanScores(SpanScores.LEAST_PROBABILITY);
      List<Tree> leaves = batch.get(trees.size()).orTags(reading.tags()).leaves();
      trees.add(PickyChart.parse(model.grammar(), scores, leaves, SearchLimits.DEFAULTS).best());
    }
    return trees;
  }
}
