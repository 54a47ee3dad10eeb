package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;

/** Prints the trees of the files that are named, by uimaFIT and the descriptor in the jar. */
public final class Engines {
  public static void main(String[] files) throws Exception {
    AnalysisEngine engine = createEngine("org.pickyparser.descriptors.PickyPipeline");
    for (String file : files) {
      JCas jcas = JCasFactory.createText(Files.readString(Path.of(file)), "en");
      engine.process(jcas);
      jcas.select(PennTree.class).forEach(tree -> System.out.println(tree.getPennTree()));
    }
  }
}
