package org.pickyparser.uima.type;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.cas.impl.TypeImpl;
import org.apache.uima.cas.impl.TypeSystemImpl;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.JCasRegistry;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** What DKPro's Constituent has no place for. It spans its constituent. */
public class PhraseSummary extends Annotation {
  // UIMA finds the static fields by reflection, so their names are not ours to choose.

  /** The name of the type. */
  public static final String _TypeName = "org.pickyparser.uima.type.PhraseSummary";

  /** The index of this class in UIMA's registry. */
  public static final int typeIndexID = JCasRegistry.register(PhraseSummary.class);

  /** The same index, under the name that callers of {@link JCas} use. */
  public static final int type = typeIndexID;

  private static final CallSite _FC_constituent = callSite("constituent");
  private static final MethodHandle _FH_constituent = _FC_constituent.dynamicInvoker();
  private static final CallSite _FC_head = callSite("head");
  private static final MethodHandle _FH_head = _FC_head.dynamicInvoker();
  private static final CallSite _FC_confidence = callSite("confidence");
  private static final MethodHandle _FH_confidence = _FC_confidence.dynamicInvoker();

  /** For UIMA, which calls it to create an instance. */
  public PhraseSummary(TypeImpl type, CASImpl cas) {
    super(type, cas);
  }

  /** Creates an annotation with no span, which is not yet indexed. */
  public PhraseSummary(JCas jcas) {
    super(jcas);
  }

  /** Creates an annotation of the given span, which is not yet indexed. */
  public PhraseSummary(JCas jcas, int begin, int end) {
    super(jcas, begin, end);
  }

  private static CallSite callSite(String feature) {
    return TypeSystemImpl.createCallSite(PhraseSummary.class, feature);
  }

  @Override
  public int getTypeIndexID() {
    return typeIndexID;
  }

  /** Returns the phrase. */
  public @Nullable Constituent getConstituent() {
    return (Constituent) _getFeatureValueNc(wrapGetIntCatchException(_FH_constituent));
  }

  /** Sets the constituent. */
  public void setConstituent(@Nullable Constituent constituent) {
    _setFeatureValueNcWj(wrapGetIntCatchException(_FH_constituent), constituent);
  }

  /** Returns the phrase's head token. */
  public @Nullable Token getHead() {
    return (Token) _getFeatureValueNc(wrapGetIntCatchException(_FH_head));
  }

  /** Sets the head. */
  public void setHead(@Nullable Token head) {
    _setFeatureValueNcWj(wrapGetIntCatchException(_FH_head), head);
  }

  /** Returns the probability that a phrase of this category covers just these tokens. */
  public double getConfidence() {
    return _getDoubleValueNc(wrapGetIntCatchException(_FH_confidence));
  }

  /** Sets the confidence. */
  public void setConfidence(double confidence) {
    _setDoubleValueNfc(wrapGetIntCatchException(_FH_confidence), confidence);
  }
}
