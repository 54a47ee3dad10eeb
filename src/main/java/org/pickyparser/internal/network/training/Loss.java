package org.pickyparser.internal.network.training;

import java.util.ArrayList;
import java.util.List;
import org.pickyparser.internal.grammar.Symbols;
import org.pickyparser.internal.grammar.Trees;
import org.pickyparser.internal.grammar.UnaryChains;
import org.pickyparser.internal.network.Batch;
import org.pickyparser.internal.network.Graph;
import org.pickyparser.internal.network.Logistic;
import org.pickyparser.internal.network.Mark;
import org.pickyparser.internal.network.Matrix;
import org.pickyparser.internal.network.Network;
import org.pickyparser.internal.network.SpanScorer.Span;
import org.pickyparser.internal.network.Vocabulary;
import org.pickyparser.tree.Tree;

/** The cross-entropy of everything that is known about a batch, summed. */
final class Loss {
  private static final float FUNCTION_WEIGHT = 0.5f;

  /** Every word of a sentence answers this one question, so each counts for little. */
  private static final float SALAD_WEIGHT = 0.2f;

  private final Vocabulary vocabulary;
  private final Batch batch;
  private final Network.Outputs outputs;
  private double total;

  private Loss(Network network, Graph graph, List<Example> examples) {
    vocabulary = network.vocabulary();
    batch = new Batch(examples.stream().map(Example::input).toList());
    outputs = network.run(graph, batch);
  }

  /**
   * Runs the network, and leaves the loss's gradient on its outputs for the graph to carry back.
   */
  static double of(Network network, Graph graph, List<Example> examples, float repairWeight) {
    Loss loss = new Loss(network, graph, examples);
    List<Constituent> labelled = new ArrayList<>();
    List<Constituent> withFunctions = new ArrayList<>();
    for (int sentence = 0; sentence < examples.size(); sentence++) {
      Example example = examples.get(sentence);
      for (Mark mark : Mark.values()) {
        float weight = switch (mark) { case REPAIR -> repairWeight; case UTTERANCE_END -> 1; case WORD_SALAD -> SALAD_WEIGHT; };
 loss.addMarks(sentence, mark, example.marks().getOrDefault(mark, List.of()), weight);
      }
      if (example.tree().isPresent()) {
        Tree tree = example.tree().get();
        List<Constituent> chains = constituents(sentence, UnaryChains.collapse(tree));
        loss.addTags(sentence, tree.tags());
        loss.addBrackets(sentence, chains);
        labelled.addAll(chains);
        withFunctions.addAll(example.hasFunctions() ? constituents(sentence, tree) : List.of());
      }
    }
    loss.addLabels(labelled);
    loss.addFunctions(withFunctions);
    return loss.total;
  }

  private record Constituent(Span span, Tree phrase) {}

  private static List<Constituent> constituents(int sentence, Tree tree) {
    return Trees.spans(tree).stream()
        .map(span -> new Constituent(new Span(sentence, span.start(), span.end()), span.phrase()))
        .toList();
  }

  private void addTags(int sentence, List<String> tags) {
    for (int word = 0; word < tags.size(); word++) {
      addChoice(
          outputs.tagLogits(), batch.row(sentence, word), vocabulary.tags(), tags.get(word), 1);
    }
  }

  private void addMarks(int sentence, Mark mark, List<Boolean> words, float weight) {
    Matrix logits = outputs.markLogits();
    for (int word = 0; word < words.size(); word++) {
      int cell = batch.row(sentence, word) * logits.columns + mark.column;
      addYesOrNo(logits, cell, words.get(word), weight);
    }
  }

  private void addBrackets(int sentence, List<Constituent> constituents) {
    Matrix logOdds = outputs.spans().constituentLogOdds(sentence);
    boolean[] bracketed = new boolean[logOdds.values.length];
    for (Constituent constituent : constituents) {
      bracketed[constituent.span().start() * logOdds.columns + constituent.span().end()] = true;
    }
    for (int start = 0; start < logOdds.rows; start++) {
      for (int end = start + 1; end < logOdds.columns; end++) {
        int cell = start * logOdds.columns + end;
        addYesOrNo(logOdds, cell, bracketed[cell], 1);
      }
    }
  }

  private void addLabels(List<Constituent> constituents) {
    Matrix logits = outputs.spans().labelLogits(spansOf(constituents));
    for (int i = 0; i < constituents.size(); i++) {
      String chain = constituents.get(i).phrase().label();
      addChoice(
          logits, i, vocabulary.labels(), UnaryChains.knownPart(chain, vocabulary.labels()), 1);
    }
  }

  private void addFunctions(List<Constituent> constituents) {
    int[] categories =
        constituents.stream()
            .mapToInt(
                constituent -> vocabulary.categories().number(constituent.phrase().category()))
            .toArray();
    Matrix logits = outputs.spans().functionLogits(spansOf(constituents), categories);
    for (int i = 0; i < constituents.size(); i++) {
      String functions = Trees.functions(constituents.get(i).phrase());
      addChoice(logits, i, vocabulary.functions(), functions, FUNCTION_WEIGHT);
    }
  }

  private static List<Span> spansOf(List<Constituent> constituents) {
    return constituents.stream().map(Constituent::span).toList();
  }

  private void addChoice(Matrix logits, int row, Symbols classes, String answer, float weight) {
    int right = classes.number(answer);
    if (right == Symbols.NONE) {
      return;
    }
    float[] probabilities = logits.softmax(row, classes.size());
    total -= weight * Math.log(probabilities[right]);
    probabilities[right] -= 1;
    float[] gradient = logits.gradient();
    for (int column = 0; column < probabilities.length; column++) {
      gradient[row * logits.columns + column] += weight * probabilities[column];
    }
  }

  private void addYesOrNo(Matrix logOdds, int cell, boolean answer, float weight) {
    float sign = answer ? 1 : -1;
    float right = Logistic.probability(sign * logOdds.values[cell]);
    total -= weight * Math.log(right);
    logOdds.gradient()[cell] += weight * sign * (right - 1);
  }
}
