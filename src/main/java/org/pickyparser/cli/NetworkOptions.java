package org.pickyparser.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.model.ModelFile;
import org.pickyparser.internal.network.Network;
import org.pickyparser.internal.network.Pretrained;
import org.pickyparser.internal.network.Sizes;
import org.pickyparser.internal.network.training.PretrainedFiles;
import org.pickyparser.internal.network.training.Trainer;
import org.pickyparser.internal.network.training.TrainingData;
import org.pickyparser.internal.training.NetworkTraining;
import org.pickyparser.internal.training.TrainingFiles;
import org.pickyparser.tree.Tree;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code picky train} that concern the network. */
final class NetworkOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Option(names = "--dev", paramLabel = "FILE", description = "Trees to score after each epoch.")
  private @Nullable Path dev;

  @Option(
      names = "--repairs",
      paramLabel = "FILE",
      description = "Speech: on each line words, a tab, and the indices of those taken back.")
  private List<Path> repairs = new ArrayList<>();

  @Option(
      names = "--per-epoch",
      paramLabel = "FILE=N",
      description = "Draw N sentences of this file an epoch, in place of all.")
  private Map<Path, Integer> perEpoch = new LinkedHashMap<>();

  @Option(
      names = "--epochs",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Default: ${DEFAULT-VALUE}.")
  private int epochs = 14;

  @Option(names = "--learning-rate", paramLabel = "R", description = "Default: ${DEFAULT-VALUE}.")
  private float learningRate = 0.003f;

  @Option(names = "--dropout", paramLabel = "P", description = "Default: ${DEFAULT-VALUE}.")
  private float dropout = 0.2f;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same model. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "More than 2 gain little. Default: ${DEFAULT-VALUE}.")
  private int threads = 2;

  @Option(names = "--tiny", description = "Train a very small network, to try a treebank out.")
  private boolean tiny;

  @Option(
      names = "--start-from",
      paramLabel = "MODEL",
      description = "Go on training this model's network, with its tags and labels.")
  private @Nullable Path start;

  @Option(
      names = "--word-vectors",
      paramLabel = "FILE",
      description = "In GloVe's text format. Default: the bundled model's.")
  private @Nullable Path wordVectors;

  @Option(
      names = "--piece-vectors",
      paramLabel = "JAR",
      description = "A BERT model's .onnx and tokenizer.json. Default: the bundled model's.")
  private @Nullable Path pieceVectors;

  List<Path> inputs() {
    return Stream.concat(repairs.stream(), Stream.of(dev, start, wordVectors, pieceVectors))
        .filter(Objects::nonNull)
        .toList();
  }

  void train(List<Path> treebanks, Path output, Consumer<String> log) throws IOException {
    check(treebanks);
    TrainingData data = new TrainingFiles(treebanks, repairs, perEpoch).read();
    List<Tree> devTrees = dev == null ? List.of() : TrainingFiles.trees(dev);
    Trainer.Schedule schedule = new Trainer.Schedule(epochs, learningRate, dropout, seed);
    new NetworkTraining(data, devTrees, schedule, threads, log).run(startingNetwork(data), output);
  }

  private void check(List<Path> treebanks) {
    require(dropout >= 0 && dropout <= 0.9, "--dropout must be from 0 to 0.9, not " + dropout);
    require(
        learningRate > 0 && learningRate <= 0.1f,
        "--learning-rate must be above 0 and at most 0.1, not " + learningRate);
    require(
        start == null || (!tiny && wordVectors == null && pieceVectors == null),
        "--start-from keeps that model's size and vectors");
    perEpoch.forEach(
        (file, count) -> {
          require(count > 0, "--per-epoch needs a count of at least 1, not " + count);
          require(
              treebanks.contains(file) || repairs.contains(file),
              "--per-epoch names " + file + ", which is not among the training files");
        });
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }

  private Network startingNetwork(TrainingData data) throws IOException {
    if (start != null) {
      return ModelFile.read(start).network().network();
    }
    return Network.untrained(
        tiny ? Sizes.TINY : Sizes.STANDARD, data.vocabulary(), pretrained(), seed);
  }

  private Pretrained pretrained() throws IOException {
    if (wordVectors != null && pieceVectors != null) {
      return new Pretrained(
          PretrainedFiles.words(wordVectors), PretrainedFiles.pieces(pieceVectors));
    }
    Pretrained bundled = ModelFile.bundled().network().network().pretrained();
    return new Pretrained(
        wordVectors == null ? bundled.words() : PretrainedFiles.words(wordVectors),
        pieceVectors == null ? bundled.pieces() : PretrainedFiles.pieces(pieceVectors));
  }
}
