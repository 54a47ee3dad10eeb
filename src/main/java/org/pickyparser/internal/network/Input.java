package org.pickyparser.internal.network;

import java.util.Collections;
import java.util.List;

/**
 * A sentence for the network to read.
 *
 * @param words the words as typed
 * @param tags each word's tag if it is already known, or else {@link #NO_TAG}
 */
public record Input(List<String> words, List<String> tags) {
  public static final String NO_TAG = "";

  public static Input untagged(List<String> words) {
    return new Input(words, Collections.nCopies(words.size(), NO_TAG));
  }
}
