package org.pickyparser.internal.corpus;

import java.io.BufferedReader;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.pickyparser.internal.text.InputException;
import org.pickyparser.internal.text.Tokenizer;
import org.pickyparser.tree.Sentence;

/** The forms that sentences can come in. */
public enum InputFormat {
  /** Running text. */
  TEXT,
  /** One sentence a line, to be tokenised. */
  LINES,
  /** One sentence a line, split at white space. */
  TOKENS,
  /** One sentence a line of {@code word/TAG}. */
  TAGGED,
  /** Bracketed trees, of which the words and tags are used. */
  PENN;

  /** Goes by a file's extension, before any {@code .gz}; the default is running text. */
  static InputFormat of(String fileName) throws InputException {
    String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String extension = name.substring(Math.max(name.lastIndexOf('.'), 0));
    return switch (extension) {
      case ".lines" -> LINES;
      case ".tokens", ".tok" -> TOKENS;
      case ".tagged" -> TAGGED;
      case ".penn", ".mrg", ".ptb", ".tree", ".trees" -> PENN;
      // As running text, their markup would be parsed with no sign that anything is wrong.
      case ".conllu", ".xmi" ->
          throw new InputException(
              fileName,
              extension + " is no input format; if it holds another, name it with --from");
      default -> TEXT;
    };
  }

  PassageReader reader(
      BufferedReader in, String source, Function<String, List<Sentence>> segmenter) {
    return switch (this) {
      case TEXT -> new RunningTextReader(in, segmenter);
      case LINES -> new SentenceLinesReader(in, Tokenizer::tokenize);
      case TOKENS -> new SentenceLinesReader(in, WhiteSpace::split);
      case TAGGED -> new TaggedReader(in, source);
      case PENN -> new TreebankReader(in, source);
    };
  }

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
