package org.pickyparser.internal.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sentence's edges, each held once, with those of the running phase indexed by position. */
final class Chart {
  private final int length;
  private final Map<Long, Edge> byKey = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Position> positions = new ArrayList<>();

  /** The processed edges that touch one gap between words. */
  static final class Position {
    final List<Edge> constituentsAfter = new ArrayList<>();
    final List<Edge> constituentsBefore = new ArrayList<>();
    final List<Edge> growingRight = new ArrayList<>();
    final List<Edge> growingLeft = new ArrayList<>();
  }

  Chart(int length) {
    this.length = length;
  }

  int length() {
    return length;
  }

  List<Edge> edges() {
    return edges;
  }

  Position at(int position) {
    return positions.get(position);
  }

  /** Empties the index, so that a new phase meets every pair of neighbours once more. */
  void beginPhase() {
    positions.clear();
    for (int position = 0; position <= length; position++) {
      positions.add(new Position());
    }
  }

  @Nullable Edge find(boolean complete, int state, int start, int end) {
    return byKey.get(key(complete, state, start, end));
  }

  void add(Edge edge) {
    byKey.put(key(edge.complete, edge.state, edge.start, edge.end), edge);
    edges.add(edge);
  }

  /** An odd multiplier keeps keys distinct, and spreads them over the hash table. */
  private long key(boolean complete, int state, int start, int end) {
    long cell = (long) start * (length + 1) + end;
    return (((cell << 32) + state) * 2 + (complete ? 1 : 0)) * 0x9e3779b97f4a7c15L;
  }
}
