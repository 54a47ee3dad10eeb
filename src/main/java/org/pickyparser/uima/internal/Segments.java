package org.pickyparser.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.pickyparser.Picky;
import org.pickyparser.internal.text.SentenceSplitter;
import org.pickyparser.internal.text.Tokenizer;

/** Adds the sentences and tokens that one CAS lacks. */
public final class Segments {
  private final JCas jcas;
  private final String text;
  private final boolean writeSentences;
  private final boolean writeTokens;

  /** Prepares to add sentences, tokens or both to a CAS that has text. */
  public Segments(JCas jcas, boolean writeSentences, boolean writeTokens) {
    this.jcas = jcas;
    this.text = jcas.getDocumentText();
    this.writeSentences = writeSentences;
    this.writeTokens = writeTokens;
  }

  /** Adds what is missing, and changes nothing that is there. */
  public void addMissing() {
    if (!jcas.select(Sentence.class).isEmpty()) {
      tokenizeSentences();
    } else if (!jcas.select(Token.class).isEmpty()) {
      groupTokens();
    } else {
      splitText();
    }
  }

  private void splitText() {
    int begin = 0;
    for (int end : zoneEdges()) {
      for (var sentence : utterances(SentenceSplitter.split(text.substring(begin, end), begin))) {
        addSentence(sentence.begin(), sentence.end());
        sentence.tokens().forEach(token -> addToken(token.begin(), token.end()));
      }
      begin = end;
    }
  }

  /** Text outside the sentences stays as it is: whoever marked them chose to leave it out. */
  private void tokenizeSentences() {
    BitSet taken = new BitSet(text.length());
    jcas.select(Token.class).forEach(token -> taken.set(token.getBegin(), token.getEnd()));
    for (Sentence sentence : jcas.select(Sentence.class).toList()) {
      if (taken.get(sentence.getBegin(), sentence.getEnd()).isEmpty()) {
        taken.set(sentence.getBegin(), sentence.getEnd());
        Tokenizer.tokenize(sentence.getCoveredText(), sentence.getBegin())
            .forEach(token -> addToken(token.begin(), token.end()));
      }
    }
  }

  private void groupTokens() {
    NavigableSet<Integer> edges = zoneEdges();
    Map<Integer, List<Token>> tokensByZone =
        jcas.select(Token.class)
            .collect(
                Collectors.groupingBy(
                    token -> edges.floor(token.getBegin()), TreeMap::new, Collectors.toList()));
    for (List<Token> tokens : tokensByZone.values()) {
      int begin = tokens.get(0).getBegin();
      int end = tokens.stream().mapToInt(Token::getEnd).max().orElseThrow();
      var values = tokens.stream().map(CasSentence::valueOf).toList();
      utterances(SentenceSplitter.group(text.substring(begin, end), begin, values))
          .forEach(sentence -> addSentence(sentence.begin(), sentence.end()));
    }
  }

  private static List<org.pickyparser.tree.Sentence> utterances(
      List<org.pickyparser.tree.Sentence> sentences) {
    Picky picky = Picky.load();
    return sentences.stream().flatMap(sentence -> picky.utterances(sentence).stream()).toList();
  }

  /** Returns both ends of the text, and of every paragraph, heading or other division of it. */
  private NavigableSet<Integer> zoneEdges() {
    NavigableSet<Integer> edges = new TreeSet<>(List.of(0, text.length()));
    for (Div division : jcas.select(Div.class)) {
      edges.add(division.getBegin());
      edges.add(division.getEnd());
    }
    return edges.subSet(0, true, text.length(), true);
  }

  private void addSentence(int begin, int end) {
    if (writeSentences) {
      new Sentence(jcas, begin, end).addToIndexes();
    }
  }

  private void addToken(int begin, int end) {
    if (writeTokens) {
      new Token(jcas, begin, end).addToIndexes();
    }
  }
}
