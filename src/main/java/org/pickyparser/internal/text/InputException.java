package org.pickyparser.internal.text;

import java.io.IOException;

/** Input that cannot be read, with a one-line message for the user that says where and why. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  public InputException(String source, String cause) {
    super(source + ": " + cause);
  }

  public InputException(String source, long line, String cause) {
    super(source + ":" + line + ": " + cause);
  }
}
