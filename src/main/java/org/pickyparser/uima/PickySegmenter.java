package org.pickyparser.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.pickyparser.uima.internal.Segments;

/**
 * Cuts English text into sentences and Penn-style tokens. It keeps the sentences and tokens that a
 * CAS has, and adds only what is missing. No new sentence crosses the edge of a paragraph or
 * heading that a reader has marked.
 */
@ResourceMetaData(name = "Picky Segmenter", vendor = "Picky")
@LanguageCapability("en")
@TypeCapability(outputs = {Sentence._TypeName, Token._TypeName})
public final class PickySegmenter extends EnglishEngine {
  /** Whether to add sentences to a CAS that has none. */
  public static final String PARAM_WRITE_SENTENCE = ComponentParameters.PARAM_WRITE_SENTENCE;

  @ConfigurationParameter(name = PARAM_WRITE_SENTENCE, defaultValue = "true")
  private boolean writeSentence;

  /** Whether to add tokens to the sentences that have none. */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, defaultValue = "true")
  private boolean writeToken;

  /** For UIMA, which creates the engine from its description. */
  public PickySegmenter() {}

  @Override
  void annotate(JCas jcas) {
    new Segments(jcas, writeSentence, writeToken).addMissing();
  }
}
