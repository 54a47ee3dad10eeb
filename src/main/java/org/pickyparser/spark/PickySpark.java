package org.pickyparser.spark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.pickyparser.Picky;

/** Parses a column of running text. */
public final class PickySpark {
  static final String SENTENCES = "sentences";
  static final String ERROR = "error";

  private PickySpark() {}

  /** Parses as {@link #parse(Dataset, String, PickyFactory)} does, with the default parser. */
  public static Dataset<Row> parse(Dataset<?> rows, String textColumn) {
    return parse(rows, textColumn, Picky::load);
  }

  /**
   * Returns the rows with two more columns, of which one is null in each row: {@code sentences}, an
   * array of parses, and {@code error}, the reason why the text could not be parsed.
   *
   * @throws IllegalArgumentException if there is no such column of strings, or if the name of a new
   *     column is taken
   */
  public static Dataset<Row> parse(Dataset<?> rows, String textColumn, PickyFactory factory) {
    StructType input = rows.schema();
    int textIndex = indexOfText(input, textColumn);
    requireFree(input, SENTENCES);
    requireFree(input, ERROR);
    StructType output = input.add(SENTENCES, ParseRows.SENTENCES).add(ERROR, DataTypes.StringType);
    return rows.toDF().mapPartitions(new PartitionParser(factory, textIndex), Encoders.row(output));
  }

  private static int indexOfText(StructType schema, String name) {
    List<String> names = List.of(schema.fieldNames());
    int index = names.contains(name) ? names.indexOf(name) : indexIgnoringCase(names, name);
    if (index < 0) {
      throw new IllegalArgumentException("there is no column '" + name + "' among " + names);
    }
    DataType type = schema.fields()[index].dataType();
    if (!(type instanceof StringType)) {
      throw new IllegalArgumentException(
          "the column '" + name + "' must hold strings, not " + type.simpleString());
    }
    return index;
  }

  /** Spark itself ignores the case of a column's name. */
  private static int indexIgnoringCase(List<String> names, String name) {
    return IntStream.range(0, names.size())
        .filter(index -> names.get(index).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  private static void requireFree(StructType schema, String name) {
    if (Arrays.stream(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "Picky adds a column '" + name + "', but the input has one; rename or drop it first");
    }
  }
}
