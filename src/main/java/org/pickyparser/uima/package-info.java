/**
 * UIMA analysis engines on DKPro Core's type system. Each adds only what a CAS lacks, so it also
 * works after another component's sentences, tokens or tags.
 *
 * <pre>{@code
 * JCas jcas = JCasFactory.createText("How do I get to MIT?", "en");
 * SimplePipeline.runPipeline(
 *     jcas,
 *     createEngineDescription(PickySegmenter.class),
 *     createEngineDescription(PickyPosTagger.class),
 *     createEngineDescription(PickyParser.class, PickyParser.PARAM_WRITE_PENN_TREE, true));
 * }</pre>
 */
@NullMarked
package org.pickyparser.uima;

import org.jspecify.annotations.NullMarked;
