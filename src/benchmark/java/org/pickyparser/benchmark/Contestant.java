package org.pickyparser.benchmark;

import java.util.List;
import java.util.function.Supplier;
import org.pickyparser.tree.Tree;

/** A loaded tagger and parser. */
interface Contestant {
  /**
   * Tags and parses one document's sentences on this thread. Putting the result into Picky's trees
   * is left to the supplier, so that it is not timed.
   */
  Supplier<List<Tree>> parse(List<List<String>> sentences) throws Exception;
}
