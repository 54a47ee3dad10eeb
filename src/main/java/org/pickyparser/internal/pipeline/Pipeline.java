package org.pickyparser.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pickyparser.internal.model.ModelFile;
import org.pickyparser.internal.network.Input;
import org.pickyparser.internal.network.Network;
import org.pickyparser.internal.network.Reading;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.Sentence;

/** Tags and parses sentences with one model and one set of options. Immutable. */
public final class Pipeline {
  private final Settings settings;
  private final Network network;
  private final Boundaries boundaries;
  private final NetworkAnalyser analyser;

  public Pipeline(ModelFile model, Settings settings) {
    this.settings = settings;
    this.network = model.network().network();
    this.boundaries = new Boundaries(network);
    this.analyser = new NetworkAnalyser(model.network());
  }

  public List<Sentence> tag(List<Sentence> sentences) {
    return inPieces(
        sentences,
        network::tag,
        (sentence, pieces) -> {
          List<String> guesses = pieces.stream().flatMap(List::stream).toList();
          return sentence.withTags(Input.of(sentence).orTags(guesses).tags());
        });
  }

  public List<Parse> parse(List<Sentence> sentences) {
    return inPieces(
        sentences,
        this::analyse,
        (sentence, pieces) -> ParsedSentence.of(sentence, Analysis.join(pieces)));
  }

  private List<Analysis> analyse(List<Input> batch) {
    List<Reading> readings = network.read(batch);
    List<Analysis> analyses = new ArrayList<>();
    for (int i = 0; i < batch.size(); i++) {
      analyses.add(analyser.analyse(batch.get(i), readings.get(i)));
    }
    return analyses;
  }

  /**
   * Cuts over-long sentences, works on all pieces in batches, and joins each sentence's results.
   */
  private <P, R> List<R> inPieces(
      List<Sentence> sentences,
      Function<List<Input>, List<P>> work,
      BiFunction<Sentence, List<P>, R> join) {
    List<Input> pieces = new ArrayList<>();
    int[] firstPiece = new int[sentences.size() + 1];
    for (int i = 0; i < sentences.size(); i++) {
      pieces.addAll(boundaries.cut(Input.of(sentences.get(i)), settings.maxSentenceLength()));
      firstPiece[i + 1] = pieces.size();
    }
    List<P> done = Batches.map(pieces, work);
    List<R> results = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      results.add(join.apply(sentences.get(i), done.subList(firstPiece[i], firstPiece[i + 1])));
    }
    return results;
  }
}
