package example;

import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;

/** Reads a CAS's trees with no JCas class. */
final class Trees {
  static List<String> of(CAS cas) {
    Type type =
        cas.getTypeSystem().getType("de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree");
    Feature penn = type.getFeatureByBaseName("PennTree");
    return cas.select(type).map(tree -> tree.getStringValue(penn)).toList();
  }
}
