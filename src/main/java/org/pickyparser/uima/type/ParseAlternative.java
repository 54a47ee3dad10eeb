package org.pickyparser.uima.type;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.cas.impl.TypeImpl;
import org.apache.uima.cas.impl.TypeSystemImpl;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.JCasRegistry;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/** One of a sentence's best trees, as text and not as constituents. It spans the sentence. */
public class ParseAlternative extends Annotation {
  // UIMA finds the static fields by reflection, so their names are not ours to choose.

  /** The name of the type. */
  public static final String _TypeName = "org.pickyparser.uima.type.ParseAlternative";

  /** The index of this class in UIMA's registry. */
  public static final int typeIndexID = JCasRegistry.register(ParseAlternative.class);

  /** The same index, under the name that callers of {@link JCas} use. */
  public static final int type = typeIndexID;

  private static final CallSite _FC_rank = callSite("rank");
  private static final MethodHandle _FH_rank = _FC_rank.dynamicInvoker();
  private static final CallSite _FC_score = callSite("score");
  private static final MethodHandle _FH_score = _FC_score.dynamicInvoker();
  private static final CallSite _FC_pennTree = callSite("pennTree");
  private static final MethodHandle _FH_pennTree = _FC_pennTree.dynamicInvoker();

  /** For UIMA, which calls it to create an instance. */
  public ParseAlternative(TypeImpl type, CASImpl cas) {
    super(type, cas);
  }

  /** Creates an annotation with no span, which is not yet indexed. */
  public ParseAlternative(JCas jcas) {
    super(jcas);
  }

  /** Creates an annotation of the given span, which is not yet indexed. */
  public ParseAlternative(JCas jcas, int begin, int end) {
    super(jcas, begin, end);
  }

  private static CallSite callSite(String feature) {
    return TypeSystemImpl.createCallSite(ParseAlternative.class, feature);
  }

  @Override
  public int getTypeIndexID() {
    return typeIndexID;
  }

  /** Returns the tree's place, from 1 for the tree in the CAS. */
  public int getRank() {
    return _getIntValueNc(wrapGetIntCatchException(_FH_rank));
  }

  /** Sets the rank. */
  public void setRank(int rank) {
    _setIntValueNfc(wrapGetIntCatchException(_FH_rank), rank);
  }

  /** Returns the natural logarithm of the tree's weight, to compare within the sentence. */
  public double getScore() {
    return _getDoubleValueNc(wrapGetIntCatchException(_FH_score));
  }

  /** Sets the score. */
  public void setScore(double score) {
    _setDoubleValueNfc(wrapGetIntCatchException(_FH_score), score);
  }

  /** Returns the tree in Penn notation. */
  public @Nullable String getPennTree() {
    return _getStringValueNc(wrapGetIntCatchException(_FH_pennTree));
  }

  /** Sets the penn tree. */
  public void setPennTree(@Nullable String pennTree) {
    _setStringValueNfc(wrapGetIntCatchException(_FH_pennTree), pennTree);
  }
}
