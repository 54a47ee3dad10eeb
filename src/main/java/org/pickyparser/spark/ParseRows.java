package org.pickyparser.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.pickyparser.tree.Alternative;
import org.pickyparser.tree.Constituent;
import org.pickyparser.tree.Disfluency;
import org.pickyparser.tree.Parse;
import org.pickyparser.tree.Penn;
import org.pickyparser.tree.Token;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Turns parses into Spark's rows. The fields have the names that they have in JSON Lines. */
final class ParseRows {
  private static final Struct<Token> TOKEN =
      new Struct<Token>()
          .with("text", StringType, Token::text)
          .with("tag", StringType, Token::tag)
          .with("begin", IntegerType, Token::begin)
          .with("end", IntegerType, Token::end);

  private static final Struct<Constituent> CONSTITUENT =
      new Struct<Constituent>()
          .with("label", StringType, Constituent::label)
          .with("function", StringType, Constituent::function)
          .with("first", IntegerType, Constituent::first)
          .with("last", IntegerType, Constituent::last)
          .with("head", IntegerType, Constituent::head)
          .with("confidence", DoubleType, Constituent::confidence);

  private static final Struct<Disfluency> DISFLUENCY =
      new Struct<Disfluency>()
          .with("kind", StringType, disfluency -> disfluency.kind().toString())
          .with("first", IntegerType, Disfluency::first)
          .with("last", IntegerType, Disfluency::last);

  private static final Struct<Alternative> ALTERNATIVE =
      new Struct<Alternative>()
          .with("penn", StringType, alternative -> Penn.write(alternative.tree()))
          .with("score", DoubleType, Alternative::score);

  private static final Struct<Parse> PARSE =
      new Struct<Parse>()
          .with("text", StringType, parse -> parse.sentence().text())
          .with("begin", IntegerType, parse -> parse.sentence().begin())
          .with("end", IntegerType, parse -> parse.sentence().end())
          .withArray("tokens", TOKEN, parse -> parse.sentence().tokens())
          .with("penn", StringType, parse -> Penn.write(parse.tree()))
          .with("status", StringType, parse -> parse.status().name().toLowerCase(Locale.ROOT))
          .with("phase", IntegerType, Parse::phase)
          .with("confidence", DoubleType, Parse::confidence)
          .withArray("constituents", CONSTITUENT, Parse::constituents)
          .withArray("disfluencies", DISFLUENCY, Parse::disfluencies)
          .withArray("alternatives", ALTERNATIVE, Parse::alternatives);

  /** The type of what {@link #of} returns. */
  static final DataType SENTENCES = PARSE.arrayType();

  private ParseRows() {}

  static Seq<Row> of(List<Parse> parses) {
    return PARSE.rows(parses);
  }

  /** Keeps each field's name and type next to its value, so that schema and rows agree. */
  private static final class Struct<T> {
    private final List<Function<T, @Nullable Object>> getters = new ArrayList<>();
    private StructType type = new StructType();

    Struct<T> with(String name, DataType fieldType, Function<T, @Nullable Object> getter) {
      type = type.add(name, fieldType);
      getters.add(getter);
      return this;
    }

    <E> Struct<T> withArray(String name, Struct<E> element, Function<T, List<E>> getter) {
      return with(name, element.arrayType(), value -> element.rows(getter.apply(value)));
    }

    DataType arrayType() {
      return DataTypes.createArrayType(type, false);
    }

    /** Spark's encoder of rows takes no Java list for an array. */
    Seq<Row> rows(List<T> values) {
      return CollectionConverters.asScala(values.stream().map(this::row).toList());
    }

    private Row row(T value) {
      return RowFactory.create(getters.stream().map(getter -> getter.apply(value)).toArray());
    }
  }
}
