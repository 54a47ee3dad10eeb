/** JCas classes for what DKPro Core has no type for. {@code Picky.xml} declares the types. */
@NullMarked
package org.pickyparser.uima.type;

import org.jspecify.annotations.NullMarked;
