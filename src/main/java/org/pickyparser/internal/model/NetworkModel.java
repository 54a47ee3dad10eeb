package org.pickyparser.internal.model;

import java.util.List;
import org.pickyparser.internal.binary.BinaryReader;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.grammar.ChainGrammar;
import org.pickyparser.internal.grammar.ChartSymbols;
import org.pickyparser.internal.grammar.Trees;
import org.pickyparser.internal.network.Network;
import org.pickyparser.tree.Tree;

/** A network, the grammar that its spans are put together by, and how far to believe it. */
public record NetworkModel(Network network, ChainGrammar grammar, Calibration calibration) {
  /** Reads the grammar off the trees that the network learns from. Repairs are no part of it. */
  public static NetworkModel of(Network network, List<Tree> trees) {
    List<Tree> fluent = trees.stream().map(Trees::fluent).toList();
    return new NetworkModel(network, ChainGrammar.of(symbols(network), fluent), Calibration.NONE);
  }

  private static ChartSymbols symbols(Network network) {
    return new ChartSymbols(network.vocabulary().labels(), network.vocabulary().tags());
  }

  static NetworkModel read(BinaryReader in, boolean hasTransformer) {
    Network network = Network.read(in, hasTransformer);
    ChainGrammar grammar = ChainGrammar.read(symbols(network), in);
    float[] line = in.readFloats();
    return new NetworkModel(network, grammar, new Calibration(line[0], line[1]));
  }

  void write(BinaryWriter out) {
    network.write(out);
    grammar.write(out);
    out.writeFloats(calibration.slope(), calibration.intercept());
  }
}
