/**
 * Cuts running text into sentences and Penn-style tokens, with offsets.
 *
 * <p>{@link org.pickyparser.internal.text.Tokenizer} first folds the text into a plain copy with
 * one character for each that a reader sees. The rules read only that copy, so none of them needs
 * to know about soft hyphens, accents or emoji. {@link
 * org.pickyparser.internal.text.SentenceSplitter} then groups the tokens.
 *
 * <p>Like every package under {@code internal}, this one is exempt from compatibility: it may
 * change in any release.
 */
@NullMarked
package org.pickyparser.internal.text;

import org.jspecify.annotations.NullMarked;
