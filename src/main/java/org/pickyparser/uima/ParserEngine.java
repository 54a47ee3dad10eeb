package org.pickyparser.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.pickyparser.Model;
import org.pickyparser.ParseOptions;
import org.pickyparser.Picky;
import org.pickyparser.ScorerKind;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.Sentence;
import org.pickyparser.tree.Tree;
import org.pickyparser.uima.internal.CasSentence;
import org.pickyparser.uima.internal.Layer;
import org.pickyparser.uima.internal.ParseWriter;
import org.pickyparser.uima.internal.Preconditions;
import org.pickyparser.uima.internal.Tags;
import org.pickyparser.uima.internal.TypeMapping;
import org.pickyparser.uima.type.Disfluency;
import org.pickyparser.uima.type.ParseAlternative;
import org.pickyparser.uima.type.ParseSummary;
import org.pickyparser.uima.type.PhraseSummary;

/** A parser as an engine. A subclass only chooses the search, by {@link #searchOptions()}. */
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it sends it a CAS.
abstract class ParserEngine extends ModelEngine {
  /** The mapping from categories to types to use in place of the bundled one, in DKPro's format. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  /** Whether to parse with the tags that tokens have. The parser works out any that it lacks. */
  public static final String PARAM_READ_POS = ComponentParameters.PARAM_READ_POS;

  @ConfigurationParameter(name = PARAM_READ_POS, defaultValue = "true")
  private boolean readPos;

  /**
   * Whether to give tokens the tags of the tree. No token gets a second tag: with readPOS it keeps
   * the one that it has, and without, the parser's replaces it.
   */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  @ConfigurationParameter(name = PARAM_WRITE_POS, defaultValue = "false")
  private boolean writePos;

  /** Whether to add each tree in Penn notation too, as a PennTree. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, defaultValue = "false")
  private boolean writePennTree;

  /**
   * The most tokens to parse whole. A longer sentence is not skipped: it is parsed in pieces, and
   * its tree is partial.
   */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, defaultValue = "300")
  private int maxSentenceLength;

  /**
   * What steers the search: "network" or "counts". By default the network, where both parser and
   * model offer it.
   */
  public static final String PARAM_SCORER = "scorer";

  @ConfigurationParameter(name = PARAM_SCORER, mandatory = false)
  private @Nullable String scorer;

  /** The last phase to run, from 1 to 3. A sentence that needs a later one gets a partial tree. */
  public static final String PARAM_MAX_PHASE = "maxPhase";

  @ConfigurationParameter(name = PARAM_MAX_PHASE, defaultValue = "3")
  private int maxPhase;

  /** The confidence, from 0 to 1, below which a tree is given up for its trustworthy parts. */
  public static final String PARAM_MIN_CONFIDENCE = "minConfidence";

  @ConfigurationParameter(name = PARAM_MIN_CONFIDENCE, defaultValue = "0.25")
  private float minConfidence;

  /** How many of each sentence's best trees to add, each as a ParseAlternative. */
  public static final String PARAM_N_BEST = "nBest";

  @ConfigurationParameter(name = PARAM_N_BEST, defaultValue = "0")
  private int nBest;

  private Picky picky;
  private Layer<POS> tags;
  private Layer<Constituent> categories;

  /** Returns the options that choose this engine's search. The shared parameters are added. */
  abstract ParseOptions searchOptions();

  @Override
  final void prepare() throws IOException {
    ParseOptions options =
        searchOptions()
            .withMaxSentenceLength(maxSentenceLength)
            .withMaxPhase(maxPhase)
            .withMinConfidence(minConfidence)
            .withNBest(nBest);
    Model model = loadModel();
    picky = Picky.of(model, scorer == null ? options : options.withScorer(scorerNamed(scorer)));
    tags = loadTagLayer(model);
    List<String> labels = new ArrayList<>(model.categories());
    labels.add(Tree.ROOT);
    categories = loadLayer(model, labels, TypeMapping.CATEGORIES, constituentMappingLocation);
  }

  private static ScorerKind scorerNamed(String name) {
    return Stream.of(ScorerKind.values())
        .filter(kind -> kind.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException("the scorer must be network or counts, not " + name));
  }

  @Override
  final void annotate(JCas jcas) {
    Preconditions.requireTypes(
        jcas,
        Constituent.class,
        PennTree.class,
        ParseSummary.class,
        PhraseSummary.class,
        Disfluency.class,
        ParseAlternative.class);
    List<CasSentence> sentences = withoutTrees(readSentences(jcas));
    if (sentences.isEmpty()) {
      return;
    }
    List<Parse> parses = picky.parseAll(sentences.stream().map(this::inputOf).toList());
    if (writePos && !(readPos && sentences.stream().allMatch(CasSentence::isTagged))) {
      for (int i = 0; i < sentences.size(); i++) {
        Tags.write(sentences.get(i), parses.get(i).sentence(), tags.mapping());
      }
      tags.tagset().recordIn(jcas);
    }
    ParseWriter writer = new ParseWriter(categories.mapping(), writePennTree);
    for (int i = 0; i < sentences.size(); i++) {
      writer.write(sentences.get(i), parses.get(i));
    }
    categories.tagset().recordIn(jcas);
  }

  /** A token has one parent, so a second tree would break the first. */
  private List<CasSentence> withoutTrees(List<CasSentence> sentences) {
    List<CasSentence> unparsed = sentences.stream().filter(each -> !each.isParsed()).toList();
    int parsed = sentences.size() - unparsed.size();
    if (parsed > 0) {
      getLogger().warn("Sentences that have a tree already are left alone: {}", parsed);
    }
    return unparsed;
  }

  private Sentence inputOf(CasSentence sentence) {
    return readPos ? sentence.value() : sentence.value().withoutTags();
  }
}
