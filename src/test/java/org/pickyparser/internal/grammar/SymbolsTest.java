package org.pickyparser.internal.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class SymbolsTest {
  /** "Aa" and "BB" have the same hash. */
  @Property(tries = 200, seed = "1")
  void aNameHasTheNumberOfItsFirstPlace(
      @ForAll @Size(max = 40) List<@Chars({'A', 'a', 'B'}) @StringLength(max = 4) String> names,
      @ForAll @Chars({'A', 'a', 'B'}) @StringLength(max = 4) String other) {
    Symbols symbols = new Symbols(names);
    names.forEach(name -> assertEquals(names.indexOf(name), symbols.number(name)));
    assertEquals(
        names.contains(other) ? names.indexOf(other) : Symbols.NONE, symbols.number(other));
  }
}
