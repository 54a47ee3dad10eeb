package org.pickyparser.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pickyparser.tree.Penn;
import org.pickyparser.tree.Tree;

/**
 * Reads bracketed trees, laid out in any way, each under one {@code ROOT}. Words are unescaped;
 * labels, traces and indices stay as they are.
 */
public final class PennReader {
  private static final int DEEPEST = 1000;
  private static final Set<String> ROOTS = Set.of("", "TOP", Tree.ROOT);
  private static final char BYTE_ORDER_MARK = '\ufeff';
  private static final int END = -1;
  private static final int UNREAD = -2;

  private final Reader in;
  private final String source;
  private long line = 1;
  private int ahead = UNREAD;
  private int previous = END;

  /** A bracket that is open. */
  private record Open(String label, List<Tree> children) {}

  /** Reads from {@code in}, which should be buffered; {@code source} names it in errors. */
  public PennReader(Reader in, String source) {
    this.in = in;
    this.source = source;
  }

  /** Reads every tree of a file. */
  public static List<Tree> readAll(Path file) throws IOException {
    try (Reader in = TextFiles.open(file)) {
      PennReader reader = new PennReader(in, file.toString());
      List<Tree> trees = new ArrayList<>();
      for (Optional<Tree> tree = reader.next(); tree.isPresent(); tree = reader.next()) {
        trees.add(tree.get());
      }
      return trees;
    }
  }

  /** Reads the one tree of a string. */
  public static Tree parse(String text) {
    try {
      return new PennReader(new StringReader(text), "tree").next().orElseThrow();
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns the next tree, or nothing at the end of the input. */
  public Optional<Tree> next() throws IOException {
    if (skipToTree() == END) {
      return Optional.empty();
    }
    if (peek() != '(') {
      String cause =
          peek() == ')'
              ? "a ')' closes no bracket"
              : InputException.quote(atom()) + " is in no tree";
      throw error(line, cause);
    }
    Tree tree = bracket();
    boolean rooted = !tree.isLeaf() && ROOTS.contains(tree.label());
    return Optional.of(Tree.phrase(Tree.ROOT, rooted ? tree.children() : List.of(tree)));
  }

  private Tree bracket() throws IOException {
    long firstLine = line;
    Deque<Open> open = new ArrayDeque<>();
    while (true) {
      int next = skipSpace();
      if (next == END) {
        throw cutOff(open, firstLine);
      }
      if (next == '(') {
        boolean startsLine = previous == '\n' || previous == '\r';
        take();
        open.push(new Open(label(open.size(), startsLine, firstLine), new ArrayList<>()));
        continue;
      }
      Tree closed = close(open, firstLine);
      if (open.isEmpty()) {
        return closed;
      }
      if (closed.length() > 0) {
        open.element().children().add(closed);
      }
    }
  }

  private String label(int depth, boolean startsLine, long firstLine) throws IOException {
    if (depth >= DEEPEST) {
      throw error(firstLine, "the tree is more than " + DEEPEST + " levels deep");
    }
    skipSpace();
    String label = atom();
    if (depth > 0 && startsLine && ROOTS.contains(label) && skipSpace() == '(') {
      throw error(firstLine, "the tree that starts here is still open where the next one starts");
    }
    return label;
  }

  private Tree close(Deque<Open> open, long firstLine) throws IOException {
    long wordLine = line;
    String word = atom();
    if (skipSpace() == END) {
      throw cutOff(open, firstLine);
    }
    Open bracket = open.pop();
    if (peek() != ')' || (!word.isEmpty() && !bracket.children().isEmpty())) {
      throw error(
          wordLine, InputException.quote(word) + " must stand alone with its tag, as in (NN word)");
    }
    take();
    return word.isEmpty()
        ? Tree.phrase(bracket.label(), bracket.children())
        : Tree.leaf(bracket.label(), Penn.unescape(word));
  }

  private String atom() throws IOException {
    StringBuilder atom = new StringBuilder();
    while (peek() != END && peek() != '(' && peek() != ')' && !isSpace(peek())) {
      atom.append((char) take());
    }
    return atom.toString();
  }

  private int skipSpace() throws IOException {
    while (isSpace(peek())) {
      take();
    }
    return peek();
  }

  /** A no-break space is part of a word. */
  private static boolean isSpace(int character) {
    return character >= 0 && character <= ' ';
  }

  /** Files that were joined with cat have byte-order marks between their trees. */
  private int skipToTree() throws IOException {
    while (skipSpace() == BYTE_ORDER_MARK) {
      take();
    }
    return peek();
  }

  private int peek() throws IOException {
    if (ahead == UNREAD) {
      ahead = in.read();
    }
    return ahead;
  }

  private int take() throws IOException {
    int character = peek();
    if (character == '\r' || (character == '\n' && previous != '\r')) {
      line++;
    }
    previous = character;
    ahead = UNREAD;
    return character;
  }

  private InputException cutOff(Deque<Open> open, long firstLine) {
    return error(firstLine, "the tree that starts here lacks " + open.size() + " ')'");
  }

  private InputException error(long at, String cause) {
    return new InputException(source, at, cause);
  }
}
