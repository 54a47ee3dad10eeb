package org.pickyparser.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pickyparser.internal.grammar.Symbols;

class WordPiecesTest {
  private static final Symbols PIECES =
      new Symbols(List.of("un", "u", "##aff", "##able", "##a", "able", "-"));

  private static List<String> pieces(String word) {
    return Arrays.stream(WordPieces.of(word, PIECES::number)).mapToObj(PIECES::name).toList();
  }

  @Test
  void theLongestPieceIsTakenEachTime() {
    assertEquals(List.of("un", "##aff", "##able"), pieces("unaffable"));
  }

  @Test
  void aWordStartsAgainAfterPunctuation() {
    assertEquals(List.of("un", "-", "able"), pieces("un-able"));
  }

  @Test
  void anUnknownCharacterIsPassedOver() {
    assertEquals(List.of("un", "##a"), pieces("unxa"));
    assertEquals(List.of(), pieces("x"));
  }
}
