package org.pickyparser.benchmark;

import static java.lang.Double.parseDouble;

/** One parser's figures. The load time includes a first sentence; the heap is what stays live. */
record Result(
    Entry entry,
    double f1,
    double tags,
    double wordsPerSecond,
    double loadSeconds,
    long heapMegabytes) {
  String toLine() {
    return entry
        + ","
        + f1
        + ","
        + tags
        + ","
        + wordsPerSecond
        + ","
        + loadSeconds
        + ","
        + heapMegabytes;
  }

  static Result ofLine(String line) {
    String[] fields = line.strip().split(",", -1);
    return new Result(
        Entry.valueOf(fields[0]),
        parseDouble(fields[1]),
        parseDouble(fields[2]),
        parseDouble(fields[3]),
        parseDouble(fields[4]),
        Long.parseLong(fields[5]));
  }
}
