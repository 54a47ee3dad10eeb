package org.pickyparser.internal.corpus;

import java.io.IOException;
import org.pickyparser.internal.text.InputException;

/** Output that cannot be written. Unlike bad input, it ends a run. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  OutputException(String target, IOException cause) {
    super(target + ": cannot write: " + InputException.reason(cause), cause);
  }

  /** Tells whether the reader has only lost interest, as {@code head} does. */
  public boolean isClosedPipe() {
    // The JDK has no type for this failure, only the system's words.
    return getCause() != null && "Broken pipe".equals(getCause().getMessage());
  }
}
