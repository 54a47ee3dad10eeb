package org.pickyparser.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectSingle;
import static org.dkpro.core.testing.AssertAnnotations.assertConstituents;
import static org.dkpro.core.testing.AssertAnnotations.assertPOS;
import static org.dkpro.core.testing.AssertAnnotations.assertPennTree;
import static org.dkpro.core.testing.AssertAnnotations.assertSentence;
import static org.dkpro.core.testing.AssertAnnotations.assertTagset;
import static org.dkpro.core.testing.AssertAnnotations.assertToken;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.pickyparser.uima.Documents.runAllEngines;
import static org.pickyparser.uima.Documents.text;
import static org.pickyparser.uima.Documents.texts;
import static org.pickyparser.uima.TreeChecks.assertWellFormed;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pickyparser.Model;
import org.pickyparser.Picky;
import org.pickyparser.uima.type.ParseSummary;

/** The three engines together, between DKPro's own readers and writers. */
class PipelineTest {
  @TempDir Path folder;

  @Test
  void aTextFileBecomesXmiWithEveryLayer() throws Exception {
    JCas jcas = throughFiles("The dog chased a cat.");

    assertSentence(new String[] {"The dog chased a cat."}, select(jcas, Sentence.class));
    assertToken(new String[] {"The", "dog", "chased", "a", "cat", "."}, select(jcas, Token.class));
    assertPOS(
        new String[] {"POS_DET", "POS_NOUN", "POS_VERB", "POS_DET", "POS_NOUN", "POS_PUNCT"},
        new String[] {"DT", "NN", "VBD", "DT", "NN", "."},
        select(jcas, POS.class));
    assertEquals(
        List.of("DET", "NOUN", "VERB", "DET", "NOUN", "PUNCT"),
        jcas.select(POS.class).map(POS::getCoarseValue).toList());
    String[] phrases = {"ROOT 0,21", "S 0,21", "NP 0,7", "VP 8,20", "NP 15,20"};
    assertConstituents(phrases, phrases, select(jcas, Constituent.class));
    assertEquals(
        "(ROOT (S (NP (DT The) (NN dog)) (VP (VBD chased) (NP (DT a) (NN cat))) (. .)))",
        // Function tags are no part of this test.
        selectSingle(jcas, PennTree.class).getPennTree().replaceAll("-[A-Z]+", ""));
    assertTagset(POS.class, "ptb", Model.bundled().tags().toArray(String[]::new), jcas);
    assertValid(jcas);
    assertWellFormed(jcas);
  }

  @Test
  void theCasHoldsWhatTheLibraryReturns() throws Exception {
    String question = "How do I get to MIT?";
    var parse = Picky.load().parse(question).get(0);

    JCas jcas = throughFiles(question);

    assertPennTree(parse.tree().toString(), selectSingle(jcas, PennTree.class));
    ParseSummary summary = selectSingle(jcas, ParseSummary.class);
    assertEquals(question, summary.getCoveredText());
    assertSame(selectSingle(jcas, ROOT.class), summary.getRoot());
    assertEquals("complete", summary.getStatus());
    assertEquals(parse.phase(), summary.getPhase());
    assertEquals(parse.confidence(), summary.getConfidence());
  }

  @Test
  void offsetsAreRightAfterEmojiAndCrlf() throws Exception {
    JCas jcas = throughFiles("I love 😀 it\r\ntoo.\r\n\r\nThey left.\r\n");

    assertToken(
        new String[] {"I", "love", "😀", "it", "too", ".", "They", "left", "."},
        select(jcas, Token.class));
    ROOT second = jcas.select(ROOT.class).get(1);
    assertEquals(22, second.getBegin());
    assertEquals("They left.", second.getCoveredText());
    assertWellFormed(jcas);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n\t\u00a0"})
  void aDocumentWithNoWordsGetsNoAnnotations(String blank) throws Exception {
    JCas jcas = throughFiles(blank);

    assertEquals(List.of(), texts(jcas, Sentence.class));
    assertEquals(List.of(), texts(jcas, Token.class));
    assertEquals(List.of(), texts(jcas, Constituent.class));
  }

  @Test
  void fiveThousandWordsWithNoPunctuationAreAllInATree() throws Exception {
    JCas jcas = throughFiles("we went to the shop and they bought some milk ".repeat(500));

    assertEquals(5000, jcas.select(POS.class).count());
    assertWellFormed(jcas);
  }

  @Test
  void aSecondRunAddsNothing() throws Exception {
    JCas jcas = runAllEngines(text("The dog barked. It was late."));
    long annotations = jcas.getAnnotationIndex().size();

    runAllEngines(jcas);

    assertEquals(annotations, jcas.getAnnotationIndex().size());
    assertWellFormed(jcas);
  }

  @Test
  void eightThreadsGiveTheTreesThatOneGives() throws Exception {
    Callable<List<String>> trees =
        () ->
            runAllEngines(text("How do I get to MIT? Turn left, and ask again. ".repeat(10)))
                .select(PennTree.class)
                .map(PennTree::getPennTree)
                .toList();
    List<String> alone = trees.call();
    assertEquals(20, alone.size());

    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<List<String>> together : threads.invokeAll(Collections.nCopies(8, trees))) {
        assertEquals(alone, together.get());
      }
    } finally {
      threads.shutdown();
    }
  }

  private JCas throughFiles(String text) throws Exception {
    Path input = Files.writeString(folder.resolve("letter.txt"), text);
    SimplePipeline.runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            input.toString(),
            TextReader.PARAM_LANGUAGE,
            "en"),
        createEngineDescription(PickySegmenter.class),
        createEngineDescription(PickyPosTagger.class),
        createEngineDescription(PickyParser.class, PickyParser.PARAM_WRITE_PENN_TREE, true),
        createEngineDescription(
            XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, folder.toString()));
    JCas jcas = JCasFactory.createJCas();
    String output = folder.resolve("letter.txt.xmi").toString();
    createReader(XmiReader.class, XmiReader.PARAM_SOURCE_LOCATION, output).getNext(jcas.getCas());
    assertEquals(text, jcas.getDocumentText());
    return jcas;
  }
}
