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

/** Tokens that are no part of what the speaker meant to say. */
public class Disfluency extends Annotation {
  // UIMA finds the static fields by reflection, so their names are not ours to choose.

  /** The name of the type. */
  public static final String _TypeName = "org.pickyparser.uima.type.Disfluency";

  /** The index of this class in UIMA's registry. */
  public static final int typeIndexID = JCasRegistry.register(Disfluency.class);

  /** The same index, under the name that callers of {@link JCas} use. */
  public static final int type = typeIndexID;

  private static final CallSite _FC_kind = callSite("kind");
  private static final MethodHandle _FH_kind = _FC_kind.dynamicInvoker();

  /** For UIMA, which calls it to create an instance. */
  public Disfluency(TypeImpl type, CASImpl cas) {
    super(type, cas);
  }

  /** Creates an annotation with no span, which is not yet indexed. */
  public Disfluency(JCas jcas) {
    super(jcas);
  }

  /** Creates an annotation of the given span, which is not yet indexed. */
  public Disfluency(JCas jcas, int begin, int end) {
    super(jcas, begin, end);
  }

  private static CallSite callSite(String feature) {
    return TypeSystemImpl.createCallSite(Disfluency.class, feature);
  }

  @Override
  public int getTypeIndexID() {
    return typeIndexID;
  }

  /** Returns "reparandum", "editing-phrase", "filler" or "non-speech". */
  public @Nullable String getKind() {
    return _getStringValueNc(wrapGetIntCatchException(_FH_kind));
  }

  /** Sets the kind. */
  public void setKind(@Nullable String kind) {
    _setStringValueNfc(wrapGetIntCatchException(_FH_kind), kind);
  }
}
