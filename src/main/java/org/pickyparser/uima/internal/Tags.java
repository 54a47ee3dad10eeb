package org.pickyparser.uima.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.pickyparser.tree.Sentence;

/** Reads and writes parts of speech, so that no token ever has two. */
public final class Tags {
  private static final String COARSE_PREFIX = "POS_";

  private Tags() {}

  /** Returns a token's tag, or null if it has none. */
  static @Nullable String valueOf(Token token) {
    String tag = token.getPosValue();
    return tag == null || tag.isBlank() ? null : tag;
  }

  /** Links tokens to the tags that another component indexed over them but did not attach. */
  public static void attachLoose(JCas jcas) {
    if (jcas.select(POS.class).isEmpty()) {
      return;
    }
    for (Token token : jcas.select(Token.class)) {
      if (token.getPos() == null) {
        jcas.select(POS.class).at(token).findFirst().ifPresent(token::setPos);
      }
    }
  }

  /**
   * Gives each token its tag. A {@code POS} that has this tag stays, and any other is replaced.
   *
   * @param tagged the target's tokens, each with a tag
   */
  public static void write(CasSentence target, Sentence tagged, TypeMapping<POS> mapping) {
    List<Token> tokens = target.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      String tag = Objects.requireNonNull(tagged.tokens().get(i).tag(), "A token has no tag");
      if (!tag.equals(valueOf(tokens.get(i)))) {
        replace(tokens.get(i), tag, mapping);
      }
    }
  }

  private static void replace(Token token, String tag, TypeMapping<POS> mapping) {
    POS pos = mapping.create(token.getJCas(), tag, token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    String typeName = pos.getType().getShortName();
    if (typeName.startsWith(COARSE_PREFIX)) {
      pos.setCoarseValue(typeName.substring(COARSE_PREFIX.length()).intern());
    }
    if (token.getPos() != null) {
      token.getPos().removeFromIndexes();
    }
    pos.addToIndexes();
    token.setPos(pos);
  }
}
