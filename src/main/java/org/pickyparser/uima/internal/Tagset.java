package org.pickyparser.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;

/**
 * The labels that an engine can write in one layer of a CAS.
 *
 * @param layer the base type of the layer
 * @param labels the labels, which are kept sorted
 * @param component the engine
 * @param model the location of the model that has these labels, or its name if it is bundled
 */
public record Tagset(Class<?> layer, List<String> labels, Class<?> component, String model) {
  private static final String PENN_TREEBANK = "ptb";

  /** Sorts the labels. */
  public Tagset {
    labels = labels.stream().distinct().sorted().toList();
  }

  /** Adds a {@code TagsetDescription} to a CAS. */
  public void recordIn(JCas jcas) {
    List<TagDescription> tags = new ArrayList<>(labels.size());
    for (String label : labels) {
      TagDescription tag = new TagDescription(jcas);
      tag.setName(label);
      tags.add(tag);
    }
    TagsetDescription description = new TagsetDescription(jcas);
    description.setLayer(layer.getName());
    description.setName(PENN_TREEBANK);
    description.setTags(FSCollectionFactory.createFSArray(jcas, tags));
    description.setComponentName(component.getName());
    description.setModelLocation(model);
    description.setModelLanguage("en");
    description.addToIndexes();
  }
}
