package org.pickyparser.internal.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.binary.SealedFile;
import org.pickyparser.internal.model.NetworkModel;
import org.pickyparser.internal.network.Input;
import org.pickyparser.internal.network.training.Lesson;
import org.pickyparser.internal.network.training.Styles;
import org.pickyparser.internal.network.training.TrainingData;
import org.pickyparser.internal.network.training.TrainingData.Corpus;
import org.pickyparser.internal.network.training.Utterance;
import org.pickyparser.internal.network.training.Variations;
import org.pickyparser.internal.pipeline.Batches;
import org.pickyparser.internal.text.PennReader;
import org.pickyparser.tree.Tree;

/** A trained network that supplies what the data lacks, for another network to learn from. */
public final class Teacher {
  private final NetworkModel model;
  private final LabelStore store;

  /** What the teacher works out is kept in {@code folder}, for any later run. */
  public Teacher(NetworkModel model, Path folder, int threads, Consumer<String> log) {
    this.model = model;
    BinaryWriter weights = new BinaryWriter();
    model.network().write(weights);
    store = new LabelStore(folder, SealedFile.checksum(weights.toBytes()), threads, log);
  }

  /**
   * Returns the data with trees for its speech, and with lessons.
   *
   * @param texts sentences with no labels
   * @param variations how many to make of each sentence with a tree that an epoch draws
   */
  public TrainingData label(TrainingData data, List<Corpus<List<String>>> texts, int variations)
      throws IOException {
    List<Corpus<Tree>> transcripts = new ArrayList<>();
    for (Corpus<Utterance> corpus : data.speech()) {
      transcripts.add(new Corpus<>(transcribe(corpus.sentences()), corpus.perEpoch()));
    }
    List<Corpus<Lesson>> lessons = new ArrayList<>();
    for (Corpus<List<String>> text : texts) {
      lessons.add(new Corpus<>(lessons(text.sentences()), text.perEpoch()));
    }
    for (List<Corpus<Tree>> corpora : List.of(data.treebanks(), transcripts)) {
      for (Corpus<Tree> corpus : variations == 0 ? List.<Corpus<Tree>>of() : corpora) {
        lessons.add(new Corpus<>(lessons(vary(corpus, variations)), corpus.perEpoch()));
      }
    }
    return new TrainingData(data.treebanks(), List.of(), transcripts, lessons, data.repairShapes());
  }

  private static List<List<String>> vary(Corpus<Tree> corpus, int times) {
    Variations variations = new Variations(corpus.sentences(), new Random(1));
    List<Tree> trees = corpus.sentences();
    // The same order for any number, so that the teacher's work on the first ones can be kept.
    List<Tree> shuffled = new ArrayList<>(trees);
    Collections.shuffle(shuffled, new Random(1));
    List<List<String>> sentences = new ArrayList<>();
    for (int i = 0; i < times * corpus.perEpoch(); i++) {
      sentences.add(variations.of(shuffled.get(i % trees.size())));
    }
    return sentences;
  }

  private List<Tree> transcribe(List<Utterance> utterances) throws IOException {
    SpeechLabeller labeller = new SpeechLabeller(model);
    return store.label(
        "trees for speech",
        utterances,
        (some, out) -> labeller.trees(some).forEach(tree -> out.writeString(tree.toString())),
        (utterance, in) -> PennReader.parse(in.readString()));
  }

  private List<Lesson> lessons(List<List<String>> sentences) throws IOException {
    Random random = new Random(1);
    List<List<String>> restyled =
        sentences.stream().map(words -> Styles.anyStyle(words, random)).toList();
    return store.label("lessons", restyled, this::writeLessons, Lesson::read);
  }

  private void writeLessons(List<List<String>> sentences, BinaryWriter out) {
    Batches.map(sentences.stream().map(Input::untagged).toList(), this::lessonsOfBatch)
        .forEach(lesson -> lesson.write(out));
  }

  private List<Lesson> lessonsOfBatch(List<Input> batch) {
    List<Lesson> lessons = new ArrayList<>();
    model
        .network()
        .read(batch)
        .forEach(reading -> lessons.add(Lesson.of(batch.get(lessons.size()).words(), reading)));
    return lessons;
  }
}
