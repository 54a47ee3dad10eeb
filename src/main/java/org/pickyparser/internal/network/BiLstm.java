package org.pickyparser.internal.network;

/** Two LSTMs that read the same input in opposite directions. */
record BiLstm(Lstm forward, Lstm backward) {
  /** What each word's input puts into the gates of each direction. */
  record Gates(Matrix forward, Matrix backward) {}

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

  Gates gates(Graph graph, Matrix input) {
    return new Gates(
        graph.linear(input, forward.fromInput()), graph.linear(input, backward.fromInput()));
  }

  States read(Graph graph, Batch batch, Gates gates) {
    return new States(
        forward.read(graph, batch, gates.forward), backward.read(graph, batch, gates.backward));
  }
}
