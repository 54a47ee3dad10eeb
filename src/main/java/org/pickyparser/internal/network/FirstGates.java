package org.pickyparser.internal.network;

/** What a batch's words put into the gates of the two LSTM layers that read them directly. */
interface FirstGates {
  /** Returns each word's {@link Echoes}. */
  Matrix echoes();

  BiLstm.Gates ofTagger();

  /** The parser's input is each word followed by what it is told of the tagger's work. */
  BiLstm.Gates ofParser(Matrix told);

  /** Works the gates out from the words' vectors, as learning must. */
  record Computed(Graph graph, Matrix words, Matrix echoes, BiLstm tagger, BiLstm parser)
      implements FirstGates {
    @Override
    public BiLstm.Gates ofTagger() {
      return tagger.gates(graph, words);
    }

    @Override
    public BiLstm.Gates ofParser(Matrix told) {
      return parser.gates(graph, graph.concatenate(words, told));
    }
  }
}
