package org.pickyparser.uima;

import static org.apache.uima.fit.util.JCasUtil.select;
import static org.dkpro.core.testing.AssertAnnotations.assertSentence;
import static org.dkpro.core.testing.AssertAnnotations.assertToken;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pickyparser.uima.Documents.run;
import static org.pickyparser.uima.Documents.text;
import static org.pickyparser.uima.Documents.texts;
import static org.pickyparser.uima.Documents.tokens;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class PickySegmenterTest {
  @Test
  void cutsTextIntoSentencesAndPennTokens() throws Exception {
    JCas jcas = run(text("It doesn't work. Call me!"), PickySegmenter.class);

    assertSentence(new String[] {"It doesn't work.", "Call me!"}, select(jcas, Sentence.class));
    assertToken(
        new String[] {"It", "does", "n't", "work", ".", "Call", "me", "!"},
        select(jcas, Token.class));
  }

  @Test
  void keepsGivenSentencesAndTokenizesOnlyThoseWithNoTokens() throws Exception {
    JCas jcas = text("Go. Now. | I don't | left out");
    new Sentence(jcas, 0, 8).addToIndexes();
    new Sentence(jcas, 11, 18).addToIndexes();
    new Token(jcas, 11, 12).addToIndexes();
    new Token(jcas, 13, 18).addToIndexes();

    run(jcas, PickySegmenter.class);

    assertEquals(List.of("Go. Now.", "I don't"), texts(jcas, Sentence.class));
    assertEquals(List.of("Go", ".", "Now", ".", "I", "don't"), texts(jcas, Token.class));
  }

  @Test
  void keepsGivenTokensAndGroupsThem() throws Exception {
    String[] words = {"It", "doesn't", "cost", "10 000", ".", "Buy", "it", "."};

    JCas jcas = run(tokens(words), PickySegmenter.class);

    assertEquals(List.of("It doesn't cost 10 000 .", "Buy it ."), texts(jcas, Sentence.class));
    assertEquals(List.of(words), texts(jcas, Token.class));
  }

  @Test
  void noSentenceRunsOnFromAHeading() throws Exception {
    for (JCas jcas : List.of(text("Results we won"), tokens("Results", "we", "won"))) {
      new Heading(jcas, 0, 7).addToIndexes();

      run(jcas, PickySegmenter.class);

      assertEquals(List.of("Results", "we won"), texts(jcas, Sentence.class));
    }
  }

  @Test
  void eitherLayerCanBeLeftToAnotherComponent() throws Exception {
    JCas sentences =
        run(text("Go!"), PickySegmenter.class, PickySegmenter.PARAM_WRITE_TOKEN, false);
    JCas words = run(text("Go!"), PickySegmenter.class, PickySegmenter.PARAM_WRITE_SENTENCE, false);

    assertEquals(List.of("Go!"), texts(sentences, Sentence.class));
    assertEquals(List.of(), texts(sentences, Token.class));
    assertEquals(List.of(), texts(words, Sentence.class));
    assertEquals(List.of("Go", "!"), texts(words, Token.class));
  }
}
