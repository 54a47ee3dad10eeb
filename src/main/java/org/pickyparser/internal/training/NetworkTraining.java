package org.pickyparser.internal.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.binary.SealedFile;
import org.pickyparser.internal.corpus.OutputFile;
import org.pickyparser.internal.evaluation.Parseval;
import org.pickyparser.internal.model.ModelFile;
import org.pickyparser.internal.model.NetworkModel;
import org.pickyparser.internal.network.Network;
import org.pickyparser.internal.network.training.Trainer;
import org.pickyparser.internal.network.training.TrainingData;
import org.pickyparser.internal.pipeline.Pipeline;
import org.pickyparser.internal.pipeline.Settings;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.Sentence;
import org.pickyparser.tree.Tree;

/**
 * Trains a network to the end of its schedule. A run that was stopped goes on from its checkpoint,
 * and writes the same model as an unbroken one.
 *
 * @param dev trees to score after each epoch; may be empty
 */
public record NetworkTraining(
    TrainingData data,
    List<Tree> dev,
    Trainer.Schedule schedule,
    int threads,
    Consumer<String> log) {

  /** Changes the network's weights, and writes it to {@code output}. */
  public void run(Network network, Path output) throws IOException {
    List<Tree> trees =
        data.treebanks().stream().flatMap(each -> each.sentences().stream()).toList();
    ModelFile model = new ModelFile(NetworkModel.of(network, trees));
    Checkpoint checkpoint = new Checkpoint(Path.of(output + ".checkpoint"), recipe(network));
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Trainer trainer = new Trainer(network, data, schedule, pool);
      checkpoint.restore(trainer);
      if (trainer.epochsDone() > 0) {
        log.accept("going on from " + checkpoint.file() + ", after epoch " + trainer.epochsDone());
      } else {
        // Better to learn now than after an epoch that nothing can be written there.
        checkpoint.save(trainer);
      }
      while (trainer.epochsDone() < schedule.epochs()) {
        ProgressLines progress =
            new ProgressLines(trainer.epochsDone() + 1, schedule.epochs(), log);
        trainer.runEpoch(progress);
        checkpoint.save(trainer);
        log.accept(progress.summary() + devScore(model));
      }
    } finally {
      pool.shutdownNow();
    }
    OutputFile.write(output, model.toBytes());
    Files.delete(checkpoint.file());
  }

  private String recipe(Network start) {
    BinaryWriter weights = new BinaryWriter();
    start.write(weights);
    return schedule + " " + data.hashCode() + " " + SealedFile.checksum(weights.toBytes());
  }

  private String devScore(ModelFile model) {
    if (dev.isEmpty()) {
      return "";
    }
    List<Sentence> sentences = dev.stream().map(tree -> Sentence.ofWords(tree.words())).toList();
    List<Parse> parses = new Pipeline(model, Settings.DEFAULTS).parse(sentences);
    Parseval scores = new Parseval();
    for (int i = 0; i < dev.size(); i++) {
      scores.add(dev.get(i), parses.get(i).tree());
    }
    return String.format(
        Locale.ROOT, "  dev F1 %.2f  tags %.2f", scores.f1(), scores.tagAccuracy());
  }
}
