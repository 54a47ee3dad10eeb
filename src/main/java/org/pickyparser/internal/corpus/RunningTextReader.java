package org.pickyparser.internal.corpus;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pickyparser.tree.Sentence;

/**
 * Cuts running text into sentences, a window at a time. The sentences near the window's end may go
 * on, or end differently once the next words are known, so they are cut again with the next window.
 */
final class RunningTextReader implements PassageReader {
  /** A stretch of this many characters with no end of a sentence is cut, to bound the memory. */
  static final int LONGEST_SENTENCE = 1 << 18;

  private static final int WINDOW = 1 << 14;

  /** The tokens that must follow a boundary before it is trusted; the rules look at fewer. */
  private static final int LOOK_AHEAD = 32;

  private final Reader in;
  private final Function<String, List<Sentence>> segmenter;
  private final StringBuilder window = new StringBuilder();
  private final char[] buffer = new char[WINDOW];
  private int offset;
  private boolean ended;

  RunningTextReader(Reader in, Function<String, List<Sentence>> segmenter) {
    this.in = in;
    this.segmenter = segmenter;
  }

  @Override
  public Optional<Passage> next() throws IOException {
    // Doubling keeps the time linear when one sentence is longer than the window.
    for (long size = WINDOW; fill(size); size *= 2) {
      String text = window.substring(0, afterLastSpace());
      List<Sentence> sentences = segmenter.apply(text);
      int settled = countSettled(sentences);
      if (settled > 0) {
        return take(sentences.get(settled).begin(), sentences.subList(0, settled));
      }
      if (size >= LONGEST_SENTENCE && !text.isEmpty()) {
        return take(text.length(), sentences);
      }
    }
    if (window.isEmpty()) {
      return Optional.empty();
    }
    return take(window.length(), segmenter.apply(window.toString()));
  }

  /** Reads until the window has the size, and returns false if the input ends first. */
  private boolean fill(long size) throws IOException {
    while (!ended && window.length() < size) {
      int count = in.read(buffer, 0, (int) Math.min(buffer.length, size - window.length()));
      ended = count < 0;
      window.append(buffer, 0, Math.max(count, 0));
    }
    return !ended;
  }

  private int afterLastSpace() {
    int end = window.length();
    while (end > 0 && !isSpace(end - 1)) {
      end--;
    }
    return end;
  }

  /** The rest must begin after a space, or it could be tokenised differently on its own. */
  private int countSettled(List<Sentence> sentences) {
    int following = 0;
    for (int first = sentences.size() - 1; first > 0; first--) {
      following += sentences.get(first).tokens().size();
      if (following >= LOOK_AHEAD && isSpace(sentences.get(first).begin() - 1)) {
        return first;
      }
    }
    return 0;
  }

  private boolean isSpace(int index) {
    char character = window.charAt(index);
    return Character.isSpaceChar(character) || "\t\n\r".indexOf(character) >= 0;
  }

  private Optional<Passage> take(int length, List<Sentence> sentences) {
    List<Sentence> placed = sentences.stream().map(each -> Offsets.shift(each, offset)).toList();
    Passage passage = new Passage(window.substring(0, length), placed);
    window.delete(0, length);
    offset += length;
    return Optional.of(passage);
  }
}
