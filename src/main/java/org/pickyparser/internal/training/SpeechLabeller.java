package org.pickyparser.internal.training;

import java.util.ArrayList;
import java.util.List;
import org.pickyparser.internal.chart.PickyChart;
import org.pickyparser.internal.grammar.SearchLimits;
import org.pickyparser.internal.grammar.SpanScores;
import org.pickyparser.internal.model.NetworkModel;
import org.pickyparser.internal.network.Input;
import org.pickyparser.internal.network.Reading;
import org.pickyparser.internal.network.training.TrainingData;
import org.pickyparser.internal.network.training.TrainingData.Corpus;
import org.pickyparser.internal.network.training.Utterance;
import org.pickyparser.internal.speech.Omissions;
import org.pickyparser.internal.speech.Repairs;
import org.pickyparser.tree.Tree;

/**
 * Gives utterances model-labelled trees: the model parses the fluent reading, and the marked
 * repairs are put back. A network that learns from those sees how a repair interrupts the
 * structure.
 */
public record SpeechLabeller(NetworkModel model) {
  private static final int LONGEST = 150;

  /** Returns the data with its speech turned into transcripts. */
  public TrainingData label(TrainingData data) {
    List<Corpus<Tree>> transcripts = new ArrayList<>(data.transcripts());
    for (Corpus<Utterance> corpus : data.speech()) {
      List<Tree> trees =
          corpus.sentences().stream()
              .filter(each -> each.words().size() <= LONGEST)
              .map(this::tree)
              .toList();
      transcripts.add(new Corpus<>(trees, trees.isEmpty() ? 0 : corpus.perEpoch()));
    }
    return new TrainingData(data.treebanks(), List.of(), transcripts, data.repairShapes());
  }

  private Tree tree(Utterance utterance) {
    List<String> words = utterance.words();
    Omissions omissions =
        new Omissions(words.size(), Repairs.find(words, utterance.repairs()::get));
    Input all = Input.untagged(words);
    List<Tree> leaves = all.orTags(model.network().tag(List.of(all)).get(0)).leaves();
    if (omissions.keptCount() == 0) {
      return omissions.restore(Tree.phrase(Tree.ROOT, List.of()), leaves);
    }
    Input fluent = Input.untagged(omissions.keep(words));
    Reading reading = model.network().read(List.of(fluent)).get(0);
    SpanScores scores = reading.spanScores(SpanScores.LEAST_PROBABILITY);
    List<Tree> tagged = fluent.orTags(reading.tags()).leaves();
    return omissions.restore(
        PickyChart.parse(model.grammar(), scores, tagged, SearchLimits.DEFAULTS).best(), leaves);
  }
}
