package org.pickyparser.spark;

import java.io.IOException;
import java.io.Serializable;
import org.pickyparser.Picky;

/**
 * Says how to make a parser. Spark sends this to the executors in place of the model, so a lambda
 * must build its options in its own body, and capture only what is serializable.
 */
@FunctionalInterface
public interface PickyFactory extends Serializable {
  /** Returns the parser. This runs once a task, but a model is only loaded once a JVM. */
  Picky create() throws IOException;
}
