package org.pickyparser.uima;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.jspecify.annotations.Nullable;
import org.pickyparser.ParseOptions;
import org.pickyparser.ParserKind;

/** A parser with a beam. */
abstract class BeamEngine extends ParserEngine {
  /** The beam factor, between 0 and 1. A smaller one keeps more analyses, and is slower. */
  public static final String PARAM_BEAM = "beam";

  @ConfigurationParameter(name = PARAM_BEAM, mandatory = false)
  private @Nullable Float beam;

  abstract ParserKind kind();

  @Override
  final ParseOptions searchOptions() {
    ParseOptions options = ParseOptions.defaults().withParser(kind());
    return beam == null ? options : options.withBeam(beam);
  }
}
