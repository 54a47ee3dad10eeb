package org.pickyparser.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;

/** Builds a CAS as another component would leave it, and runs engines on it. */
final class Documents {
  private Documents() {}

  static JCas text(String text) throws UIMAException {
    return JCasFactory.createText(text, "en");
  }

  /** Returns one sentence of the given tokens, with a space between each two. */
  static JCas sentence(String... words) throws UIMAException {
    JCas jcas = tokens(words);
    new Sentence(jcas, 0, jcas.getDocumentText().length()).addToIndexes();
    return jcas;
  }

  /** Returns the given tokens in no sentence. */
  static JCas tokens(String... words) throws UIMAException {
    JCas jcas = text(String.join(" ", words));
    int begin = 0;
    for (String word : words) {
      new Token(jcas, begin, begin + word.length()).addToIndexes();
      begin += word.length() + 1;
    }
    return jcas;
  }

  static POS tag(JCas jcas, int tokenIndex, String tag) {
    Token token = jcas.select(Token.class).get(tokenIndex);
    POS pos = new POS(jcas, token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    pos.addToIndexes();
    token.setPos(pos);
    return pos;
  }

  static JCas run(JCas jcas, Class<? extends EnglishEngine> type, Object... parameters)
      throws UIMAException {
    AnalysisEngine engine = AnalysisEngineFactory.createEngine(type, parameters);
    engine.process(jcas);
    engine.destroy();
    return jcas;
  }

  static JCas runAllEngines(JCas jcas) throws UIMAException {
    run(jcas, PickySegmenter.class);
    run(jcas, PickyPosTagger.class);
    return run(jcas, PickyParser.class, PickyParser.PARAM_WRITE_PENN_TREE, true);
  }

  static List<String> texts(JCas jcas, Class<? extends Annotation> type) {
    return jcas.select(type).map(Annotation::getCoveredText).toList();
  }

  static List<String> tags(JCas jcas) {
    return jcas.select(POS.class).map(POS::getPosValue).toList();
  }
}
