package org.pickyparser.internal.network.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pickyparser.internal.binary.BinaryReader;
import org.pickyparser.internal.binary.BinaryWriter;
import org.pickyparser.internal.grammar.SpanScores;
import org.pickyparser.internal.network.Mark;
import org.pickyparser.internal.network.Reading;

/** A sentence with no labels, and a teacher's probabilities for its tags, spans and repairs. */
public record Lesson(List<String> words, Structure structure, List<Opinion> repairs) {
  /** Probabilities are kept in thousandths, so that a lesson reads back just as it was. */
  private static final float STEPS = 1000;

  private static final float LEAST_PROBABILITY = 0.005f;

  public static Lesson of(List<String> words, Reading reading) {
    List<Opinion> tags = new ArrayList<>();
    List<Opinion> spans = new ArrayList<>();
    List<Opinion> repairs = new ArrayList<>();
    float[] takenBack = reading.probabilities(Mark.REPAIR);
    for (int word = 0; word < words.size(); word++) {
      float[] probabilities = reading.tagProbabilities(word);
      for (int tag = 0; tag < probabilities.length; tag++) {
        add(tags, word, word + 1, tag, probabilities[tag]);
      }
      add(repairs, word, word + 1, 0, takenBack[word]);
    }
    for (SpanScores.Candidate span : reading.spanScores(LEAST_PROBABILITY).candidates()) {
      add(spans, span.start(), span.end(), span.label(), span.probability());
    }
    return new Lesson(words, new Structure(List.copyOf(tags), List.copyOf(spans)), repairs);
  }

  private static void add(List<Opinion> all, int start, int end, int choice, float probability) {
    if (probability >= LEAST_PROBABILITY) {
      all.add(new Opinion(start, end, choice, Math.round(probability * STEPS) / STEPS));
    }
  }

  /** Reads what {@link #write} wrote for these words. */
  public static Lesson read(List<String> words, BinaryReader in) {
    return new Lesson(words, new Structure(opinions(in), opinions(in)), opinions(in));
  }

  private static List<Opinion> opinions(BinaryReader in) {
    Opinion[] opinions = new Opinion[in.readInt()];
    for (int i = 0; i < opinions.length; i++) {
      opinions[i] = new Opinion(in.readInt(), in.readInt(), in.readInt(), in.readInt() / STEPS);
    }
    return List.of(opinions);
  }

  public void write(BinaryWriter out) {
    for (List<Opinion> opinions : List.of(structure.tags(), structure.spans(), repairs)) {
      out.writeInt(opinions.size());
      for (Opinion opinion : opinions) {
        out.writeInt(opinion.start());
        out.writeInt(opinion.end());
        out.writeInt(opinion.choice());
        out.writeInt(Math.round(opinion.probability() * STEPS));
      }
    }
  }

  /** Returns for each word the probability that it was taken back. */
  List<Float> repairProbabilities() {
    List<Float> probabilities = new ArrayList<>(Collections.nCopies(words.size(), 0f));
    repairs.forEach(opinion -> probabilities.set(opinion.start(), opinion.probability()));
    return probabilities;
  }
}
