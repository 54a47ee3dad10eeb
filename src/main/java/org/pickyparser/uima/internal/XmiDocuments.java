package org.pickyparser.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.apache.uima.util.XMLSerializer;
import org.pickyparser.tree.Parse;
import org.xml.sax.SAXException;

/** Writes parsed documents as XMI with no pipeline. Thread-safe. No method closes its stream. */
public final class XmiDocuments {
  /** The name by which a descriptor imports every type that Picky reads or writes. */
  public static final String TYPE_SYSTEM_NAME = "org.pickyparser.uima.type.Picky";

  private static final TypeSystem TYPES = loadTypes();
  private static final ParseWriter WRITER = new ParseWriter(TypeMapping.CATEGORIES, true);

  private XmiDocuments() {}

  /**
   * Writes a document with its sentences, tokens, tags, constituents, Penn trees and summaries. A
   * character that XML cannot hold, such as a form feed, is replaced, and no offset moves.
   *
   * @param parses the document's sentences, with offsets into the text
   */
  public static void write(String documentId, String text, List<Parse> parses, OutputStream out)
      throws IOException {
    JCas jcas = newJCas();
    jcas.setDocumentText(text);
    jcas.setDocumentLanguage("en");
    DocumentMetaData metadata = DocumentMetaData.create(jcas);
    metadata.setDocumentId(documentId);
    metadata.setDocumentTitle(documentId);
    for (Parse parse : parses) {
      CasSentence sentence = CasSentence.add(jcas, parse.sentence());
      Tags.write(sentence, parse.sentence(), TypeMapping.TAGS);
      WRITER.write(sentence, parse);
    }
    try {
      XMLSerializer xml = new XMLSerializer(out, true);
      new XmiCasSerializer(TYPES)
          .serialize(jcas.getCas(), new XmlCharacterFilter(xml.getContentHandler()));
    } catch (SAXException e) {
      throw failureToWrite(e);
    }
  }

  /** Writes the type system of those documents, as one descriptor with no imports. */
  public static void writeTypeSystem(OutputStream out) throws IOException {
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(TYPES).toXML(out);
    } catch (SAXException e) {
      throw failureToWrite(e);
    }
  }

  /** SAX wraps the stream's own exception, which is the one that says "No space left". */
  private static IOException failureToWrite(SAXException e) {
    return e.getException() instanceof IOException cause
        ? cause
        : new IOException(Objects.toString(e.getMessage(), "Cannot write XMI"), e);
  }

  /** Reads one descriptor by name, which spares uimaFIT's search of the class path. */
  private static TypeSystem loadTypes() {
    try {
      TypeSystemDescription description =
          TypeSystemDescriptionFactory.createTypeSystemDescription(TYPE_SYSTEM_NAME);
      description.resolveImports(UIMAFramework.newDefaultResourceManager());
      return CasCreationUtils.createCas(description, null, null).getTypeSystem();
    } catch (UIMAException e) {
      throw new IllegalStateException("Cannot load the type system " + TYPE_SYSTEM_NAME, e);
    }
  }

  private static JCas newJCas() {
    try {
      return CasCreationUtils.createCas(TYPES, null, null, null).getJCas();
    } catch (UIMAException e) {
      throw new IllegalStateException("Cannot create a CAS", e);
    }
  }
}
