package org.pickyparser.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pickyparser.internal.evaluation.Parseval;
import org.pickyparser.internal.training.TrainingFiles;
import org.pickyparser.tree.Tree;

/** Measures one parser on one treebank, in a JVM of its own, and prints its {@link Result}. */
public final class Trial {
  private static final int DOCUMENT_SENTENCES = 200;
  private static final Duration WARM_UP = Duration.ofSeconds(8);

  /** A fast parser goes through the treebank again, until it has been timed for this long. */
  private static final Duration LEAST_TIMED = Duration.ofSeconds(5);

  private Trial() {}

  /** Takes an {@link Entry}'s name and a treebank. */
  public static void main(String[] arguments) throws Exception {
    Entry entry = Entry.valueOf(arguments[0]);
    List<Tree> gold = TrainingFiles.trees(Path.of(arguments[1]));
    List<List<String>> sentences = gold.stream().map(Tree::words).toList();
    long heapBefore = liveHeap();
    long started = System.nanoTime();
    Contestant parser = entry.loader.call();
    parser.parse(List.of(List.of("It", "works")));
    double loadSeconds = since(started).toNanos() / 1e9;
    long heap = liveHeap() - heapBefore;

    warmUp(parser, sentences);
    List<Supplier<List<Tree>>> documents;
    long words = 0;
    started = System.nanoTime();
    do {
      documents = parseAll(parser, sentences);
      words += gold.stream().mapToInt(Tree::length).sum();
    } while (since(started).compareTo(LEAST_TIMED) < 0);
    double speed = words * 1e9 / since(started).toNanos();

    List<Tree> trees = documents.stream().flatMap(document -> document.get().stream()).toList();
    Parseval scores = new Parseval();
    for (int i = 0; i < gold.size(); i++) {
      scores.add(gold.get(i), trees.get(i));
    }
    System.out.println(
        new Result(entry, scores.f1(), scores.tagAccuracy(), speed, loadSeconds, heap >> 20)
            .toLine());
  }

  private static void warmUp(Contestant parser, List<List<String>> sentences) throws Exception {
    long started = System.nanoTime();
    for (int next = 0;
        since(started).compareTo(WARM_UP) < 0;
        next = (next + 20) % sentences.size()) {
      parser.parse(sentences.subList(next, Math.min(sentences.size(), next + 20)));
    }
  }

  private static List<Supplier<List<Tree>>> parseAll(
      Contestant parser, List<List<String>> sentences) throws Exception {
    List<Supplier<List<Tree>>> documents = new ArrayList<>();
    for (int first = 0; first < sentences.size(); first += DOCUMENT_SENTENCES) {
      documents.add(
          parser.parse(
              sentences.subList(first, Math.min(sentences.size(), first + DOCUMENT_SENTENCES))));
    }
    return documents;
  }

  private static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }

  private static long liveHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
