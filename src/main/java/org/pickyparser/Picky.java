package org.pickyparser;

import java.util.List;
import org.pickyparser.internal.pipeline.Analyser;
import org.pickyparser.internal.pipeline.Pipeline;
import org.pickyparser.internal.text.SentenceSplitter;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.Sentence;

/**
 * Tags and parses English. Any number of threads may share one instance; each call runs on the
 * caller's thread, and a sentence's result never depends on what else is parsed with it.
 */
public final class Picky {
  private final Pipeline pipeline;

  private Picky(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Returns a parser with the bundled model and the default options. */
  public static Picky load() {
    return of(Model.bundled(), ParseOptions.defaults());
  }

  /**
   * Returns a parser with the given model and options.
   *
   * @throws IllegalArgumentException if that parser is not offered with that scorer or model
   */
  public static Picky of(Model model, ParseOptions options) {
    Analyser analyser = Analysers.choose(model, options);
    return new Picky(new Pipeline(model::tagger, analyser, options.settings));
  }

  /** Cuts running text into sentences and tokens, with offsets into the text. */
  public List<Sentence> segment(String text) {
    return SentenceSplitter.split(text, 0).stream()
        .flatMap(sentence -> utterances(sentence).stream())
        .toList();
  }

  /**
   * Cuts a stretch of transcript at each line that starts with a speaker's label or a time stamp,
   * and, if it has no punctuation, where the model finds that an utterance ends. An ordinary
   * sentence comes back whole. {@link #segment} has already done this.
   */
  public List<Sentence> utterances(Sentence sentence) {
    return pipeline.utterances(sentence);
  }

  /** Cuts running text into sentences, and tags them. */
  public List<Sentence> tag(String text) {
    return tagAll(segment(text));
  }

  /** Gives a tag to every token that has none. */
  public List<Sentence> tagAll(List<Sentence> sentences) {
    return pipeline.tag(sentences);
  }

  /** Cuts running text into sentences, and parses each. */
  public List<Parse> parse(String text) {
    return parseAll(segment(text));
  }

  /** Parses one sentence. Tags that its tokens have are used and kept. */
  public Parse parse(Sentence sentence) {
    return parseAll(List.of(sentence)).get(0);
  }

  /** Parses sentences as {@link #parse(Sentence)} does, but faster, by reading them in batches. */
  public List<Parse> parseAll(List<Sentence> sentences) {
    return pipeline.parse(sentences);
  }
}
