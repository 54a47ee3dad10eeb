package org.pickyparser.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.util.CasUtil;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.ruta.engine.RutaEngine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked example: a Ruta script downstream of the engines. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DestinationExampleTest {
  private static final String DESTINATION = "example.Destination";

  private AnalysisEngine pipeline;

  @BeforeAll
  void buildPipeline() throws Exception {
    TypeSystemDescription types =
        TypeSystemDescriptionFactory.createTypeSystemDescription(
            "org.pickyparser.uima.type.Picky", "org.apache.uima.ruta.engine.BasicTypeSystem");
    types.addType(DESTINATION, "Where the speaker wants to go.", CAS.TYPE_NAME_ANNOTATION);
    String script = Files.readString(Path.of("examples", "Destination.ruta"));
    pipeline =
        AnalysisEngineFactory.createEngine(
            createEngineDescription(
                createEngineDescription(PickySegmenter.class),
                createEngineDescription(PickyPosTagger.class),
                createEngineDescription(PickyParser.class),
                createEngineDescription(RutaEngine.class, types, RutaEngine.PARAM_RULES, script)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "how do I get to uh to Harvard no to MIT | MIT",
        "How do I how do I get to MIT? | MIT",
        "take me to the um to the train station | the train station",
        "i want to go to boston i mean to denver | denver",
        "can you drive me to the airport | the airport"
      })
  void findsThePlaceThatTheSpeakerMeant(String request, String place) throws Exception {
    CAS cas = pipeline.newCAS();
    cas.setDocumentText(request);

    pipeline.process(cas);

    assertEquals(
        List.of(place),
        CasUtil.select(cas, CasUtil.getType(cas, DESTINATION)).stream()
            .map(AnnotationFS::getCoveredText)
            .toList());
  }
}
