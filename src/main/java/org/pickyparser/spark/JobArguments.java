package org.pickyparser.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pickyparser.Model;
import org.pickyparser.ParseOptions;
import org.pickyparser.ParserKind;
import org.pickyparser.Picky;
import org.pickyparser.ScorerKind;

/**
 * The job's command line, read without picocli so that the library jar is all that Spark needs.
 * Every method throws {@link IllegalArgumentException} for a wrong call.
 */
record JobArguments(String input, String output, Map<String, String> options)
    implements PickyFactory {
  private static final List<String> OPTIONS =
      List.of(
          "--from",
          "--to",
          "--column",
          "--partitions",
          "--model",
          "--parser",
          "--scorer",
          "--beam",
          "--n-best",
          "--max-phase",
          "--min-confidence");

  static JobArguments read(List<String> arguments) {
    List<String> places = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String[] argument = rest.next().split("=", 2);
      String name = argument[0];
      if (!name.startsWith("--")) {
        places.add(String.join("=", argument));
      } else if (!OPTIONS.contains(name)) {
        throw new IllegalArgumentException(
            "expected INPUT OUTPUT and options among " + OPTIONS + ", but found '" + name + "'");
      } else if (argument.length == 1 && !rest.hasNext()) {
        throw new IllegalArgumentException(name + " needs a value");
      } else {
        options.put(name, argument.length == 1 ? rest.next() : argument[1]);
      }
    }
    if (places.size() != 2) {
      throw new IllegalArgumentException("expected INPUT OUTPUT, but found " + places);
    }
    return new JobArguments(places.get(0), places.get(1), Map.copyOf(options));
  }

  TableFormat from() {
    return choice("--from", TableFormat.values()).orElse(TableFormat.of(input));
  }

  TableFormat to() {
    TableFormat[] nested = {TableFormat.PARQUET, TableFormat.JSONL};
    boolean looksLikeJson = TableFormat.of(output) == TableFormat.JSONL;
    return choice("--to", nested).orElse(looksLikeJson ? TableFormat.JSONL : TableFormat.PARQUET);
  }

  String column() {
    return options.getOrDefault("--column", "text");
  }

  Optional<Integer> partitions() {
    Optional<Integer> count = wholeNumber("--partitions");
    if (count.isPresent() && count.get() < 1) {
      throw new IllegalArgumentException("--partitions must be at least 1, not " + count.get());
    }
    return count;
  }

  @Override
  public Picky create() throws IOException {
    ParseOptions chosen = ParseOptions.defaults();
    chosen = choice("--parser", ParserKind.values()).map(chosen::withParser).orElse(chosen);
    chosen = choice("--scorer", ScorerKind.values()).map(chosen::withScorer).orElse(chosen);
    chosen = number("--beam").map(chosen::withBeam).orElse(chosen);
    chosen = wholeNumber("--n-best").map(chosen::withNBest).orElse(chosen);
    chosen = wholeNumber("--max-phase").map(chosen::withMaxPhase).orElse(chosen);
    chosen = number("--min-confidence").map(chosen::withMinConfidence).orElse(chosen);
    String model = options.get("--model");
    return Picky.of(model == null ? Model.bundled() : Model.load(Path.of(model)), chosen);
  }

  private Optional<Integer> wholeNumber(String name) {
    return value(name, "a whole number", Integer::valueOf);
  }

  private Optional<Double> number(String name) {
    return value(name, "a number", Double::valueOf);
  }

  private <T> Optional<T> choice(String name, T[] choices) {
    return value(
        name,
        "one of " + Arrays.toString(choices),
        found ->
            Arrays.stream(choices)
                .filter(choice -> choice.toString().equalsIgnoreCase(found))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new));
  }

  private <T> Optional<T> value(String name, String expected, Function<String, T> reader) {
    String found = options.get(name);
    try {
      return Optional.ofNullable(found).map(reader);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          name + " must be " + expected + ", not '" + found + "'", e);
    }
  }
}
