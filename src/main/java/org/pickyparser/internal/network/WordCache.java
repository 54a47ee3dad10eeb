package org.pickyparser.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pickyparser.internal.network.kernel.Kernel;

/**
 * Remembers the common words' share of the {@link FirstGates}, which is a fifth of a network's
 * work. A word gets the same numbers whether it is remembered or not. Threads may share a cache.
 */
final class WordCache {
  /** At 10 KB a word. */
  private static final int MOST_WORDS = 3000;

  // Places among the four LSTMs; each forward one is followed by its backward one.
  private static final int TAGGER = 0;
  private static final int PARSER = 2;

  /** An LSTM's input weights, cut into the rows for the word and those for the rest. */
  private record Weights(Parameter bias, Kernel.Factor ofWord, Kernel.Factor ofRest) {
    static Weights of(Linear layer, int wordWidth) {
      Parameter all = layer.weights();
      float[] rest = Arrays.copyOfRange(all.values, wordWidth * all.columns, all.values.length);
      return new Weights(
          layer.bias(),
          Kernel.FASTEST.pack(all.values, wordWidth, all.columns),
          Kernel.FASTEST.pack(rest, all.rows - wordWidth, all.columns));
    }
  }

  private record Entry(Echoes.Word word, List<float[]> gates) {}

  private final Embedder embedder;
  private final List<Weights> lstms;
  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  WordCache(Embedder embedder, int wordWidth, BiLstm tagger, BiLstm parser) {
    this.embedder = embedder;
    lstms =
        Stream.of(tagger.forward(), tagger.backward(), parser.forward(), parser.backward())
            .map(lstm -> Weights.of(lstm.fromInput(), wordWidth))
            .toList();
  }

  FirstGates gates(Batch batch) {
    List<String> words = batch.wordsByRow();
    List<String> missing =
        words.stream().filter(word -> !entries.containsKey(word)).distinct().toList();
    Map<String, Entry> fresh = compute(missing);
    List<Entry> rows =
        words.stream()
            .map(word -> fresh.containsKey(word) ? fresh.get(word) : entries.get(word))
            .toList();
    return new Remembered(rows, Echoes.of(batch, rows.stream().map(Entry::word).toList()));
  }

  private Map<String, Entry> compute(List<String> words) {
    Embedder.Embedded embedded = embedder.embed(Graph.inference(), words);
    List<Matrix> products = new ArrayList<>();
    for (Weights lstm : lstms) {
      Matrix product = Matrix.repeating(lstm.bias.values, words.size());
      lstm.ofWord.multiplyInto(embedded.vectors().values, 0, words.size(), product.values, 0);
      products.add(product);
    }
    Map<String, Entry> fresh = new HashMap<>();
    for (int row = 0; row < words.size(); row++) {
      List<float[]> gates = new ArrayList<>(products.size());
      for (Matrix product : products) {
        gates.add(product.row(row, product.columns));
      }
      Entry entry = new Entry(embedded.words().get(row), gates);
      fresh.put(words.get(row), entry);
      if (entries.size() < MOST_WORDS && embedder.isAmongCommonest(words.get(row), MOST_WORDS)) {
        entries.put(words.get(row), entry);
      }
    }
    return fresh;
  }

  private final class Remembered implements FirstGates {
    private final List<Entry> rows;
    private final Matrix echoes;

    Remembered(List<Entry> rows, Matrix echoes) {
      this.rows = rows;
      this.echoes = echoes;
    }

    @Override
    public Matrix echoes() {
      return echoes;
    }

    @Override
    public BiLstm.Gates ofTagger() {
      return new BiLstm.Gates(gather(TAGGER), gather(TAGGER + 1));
    }

    @Override
    public BiLstm.Gates ofParser(Matrix told) {
      return new BiLstm.Gates(gatherAndAdd(PARSER, told), gatherAndAdd(PARSER + 1, told));
    }

    private Matrix gather(int lstm) {
      int width = lstms.get(lstm).bias.columns;
      Matrix gates = new Matrix(rows.size(), width);
      for (int row = 0; row < rows.size(); row++) {
        System.arraycopy(rows.get(row).gates.get(lstm), 0, gates.values, row * width, width);
      }
      return gates;
    }

    private Matrix gatherAndAdd(int lstm, Matrix rest) {
      Matrix gates = gather(lstm);
      lstms.get(lstm).ofRest.multiplyInto(rest.values, 0, rest.rows, gates.values, 0);
      return gates;
    }
  }
}
