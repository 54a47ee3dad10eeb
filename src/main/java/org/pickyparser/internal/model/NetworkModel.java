package org.pickyparser.internal.model;

import java.util.List;
import org.pickyparser.internal.binary.BinaryReader;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.grammar.ChainGrammar;
import org.pickyparser.internal.grammar.ChartSymbols;
import org.pickyparser.internal.grammar.Trees;
import org.pickyparser.internal.network.Network;
import org.pickyparser.tree.Tree;

/** A network, and the grammar that its spans are put together by. */
public record NetworkModel(Network network, ChainGrammar grammar) {
  /** Reads the grammar off the trees that the network learns from. Repairs are no part of it. */
  public static NetworkModel of(Network network, List<Tree> trees) {
    List<Tree> fluent = trees.stream().map(Trees::fluent).toList();
    return new NetworkModel(network, ChainGrammar.of(symbols(network), fluent));
  }

  private static ChartSymbols symbols(Network network) {
    return new ChartSymbols(network.vocabulary().labels(), network.vocabulary().tags());
  }

  static NetworkModel read(BinaryReader in) {
    Network network = Network.read(in);
    return new NetworkModel(network, ChainGrammar.read(symbols(network), in));
  }

  void write(BinaryWriter out) {
    network.write(out);
    grammar.write(out);
  }
}
