package org.pickyparser.uima.type;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.cas.impl.TypeImpl;
import org.apache.uima.cas.impl.TypeSystemImpl;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.JCasRegistry;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** How far the tree of a sentence can be trusted. It spans the sentence. */
public class ParseSummary extends Annotation {
  // UIMA finds the static fields by reflection, so their names are not ours to choose.

  /** The name of the type. */
  public static final String _TypeName = "org.pickyparser.uima.type.ParseSummary";

  /** The index of this class in UIMA's registry. */
  public static final int typeIndexID = JCasRegistry.register(ParseSummary.class);

  /** The same index, under the name that callers of {@link JCas} use. */
  public static final int type = typeIndexID;

  private static final CallSite _FC_root = callSite("root");
  private static final MethodHandle _FH_root = _FC_root.dynamicInvoker();
  private static final CallSite _FC_status = callSite("status");
  private static final MethodHandle _FH_status = _FC_status.dynamicInvoker();
  private static final CallSite _FC_phase = callSite("phase");
  private static final MethodHandle _FH_phase = _FC_phase.dynamicInvoker();
  private static final CallSite _FC_confidence = callSite("confidence");
  private static final MethodHandle _FH_confidence = _FC_confidence.dynamicInvoker();
  private static final CallSite _FC_clause = callSite("clause");
  private static final MethodHandle _FH_clause = _FC_clause.dynamicInvoker();

  /** For UIMA, which calls it to create an instance. */
  public ParseSummary(TypeImpl type, CASImpl cas) {
    super(type, cas);
  }

  /** Creates a summary with no span, which is not yet indexed. */
  public ParseSummary(JCas jcas) {
    super(jcas);
  }

  /** Creates a summary of the given span, which is not yet indexed. */
  public ParseSummary(JCas jcas, int begin, int end) {
    super(jcas, begin, end);
  }

  private static CallSite callSite(String feature) {
    return TypeSystemImpl.createCallSite(ParseSummary.class, feature);
  }

  @Override
  public int getTypeIndexID() {
    return typeIndexID;
  }

  /** Returns the top of the tree. Picky's engines always set it. */
  public @Nullable ROOT getRoot() {
    return (ROOT) _getFeatureValueNc(wrapGetIntCatchException(_FH_root));
  }

  /** Sets the top of the tree. */
  public void setRoot(@Nullable ROOT root) {
    _setFeatureValueNcWj(wrapGetIntCatchException(_FH_root), root);
  }

  /**
   * Returns {@code complete} for one analysis of the whole sentence, or {@code partial} for a
   * sequence of fragments. Picky's engines always set it.
   */
  public @Nullable String getStatus() {
    return _getStringValueNc(wrapGetIntCatchException(_FH_status));
  }

  /** Sets the status: {@code complete} or {@code partial}. */
  public void setStatus(@Nullable String status) {
    _setStringValueNfc(wrapGetIntCatchException(_FH_status), status);
  }

  /** Returns the last phase of the search that ran: 1, 2 or 3. */
  public int getPhase() {
    return _getIntValueNc(wrapGetIntCatchException(_FH_phase));
  }

  /** Sets the last phase of the search that ran. */
  public void setPhase(int phase) {
    _setIntValueNfc(wrapGetIntCatchException(_FH_phase), phase);
  }

  /** Returns the bracket F1 that the tree can be expected to score, from 0 to 1. */
  public double getConfidence() {
    return _getDoubleValueNc(wrapGetIntCatchException(_FH_confidence));
  }

  /** Sets the bracket F1 that the tree can be expected to score. */
  public void setConfidence(double confidence) {
    _setDoubleValueNfc(wrapGetIntCatchException(_FH_confidence), confidence);
  }

  /** Returns the clause to interpret, if the tree has one. */
  public @Nullable Constituent getClause() {
    return (Constituent) _getFeatureValueNc(wrapGetIntCatchException(_FH_clause));
  }

  /** Sets the clause. */
  public void setClause(@Nullable Constituent clause) {
    _setFeatureValueNcWj(wrapGetIntCatchException(_FH_clause), clause);
  }
}
