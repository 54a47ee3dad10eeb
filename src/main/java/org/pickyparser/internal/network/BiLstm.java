package org.pickyparser.internal.network;

/** Two LSTMs that read the same input in opposite directions. */
record BiLstm(Lstm forward, Lstm backward) {
  /** Each word's state in each direction. */
  record States(Matrix forward, Matrix backward) {
    Matrix joined(Graph graph) {
      return graph.concatenate(forward, backward);
    }

    States plus(Graph graph, States other) {
      return new States(graph.add(forward, other.forward), graph.add(backward, other.backward));
    }
  }

  static BiLstm create(Parameters parameters, String name, int inputs, int width) {
    return new BiLstm(
        new Lstm(parameters, name + ".forward", inputs, width, Lstm.FORWARD),
        new Lstm(parameters, name + ".backward", inputs, width, Lstm.BACKWARD));
  }

  States read(Graph graph, Batch batch, Matrix input) {
    return new States(forward.read(graph, batch, input), backward.read(graph, batch, input));
  }
}
