package org.pickyparser.spark;

import java.util.Locale;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The forms in which the job reads and writes rows. */
enum TableFormat {
  PARQUET("parquet"),
  JSONL("json"),
  CSV("csv"),
  /** A row for each line of plain text. */
  LINES("text");

  /** Spark's name for the format. */
  final String source;

  TableFormat(String source) {
    this.source = source;
  }

  /** Goes by the extension, before any of compression; the default is Parquet. */
  static TableFormat of(String path) {
    String name = path.toLowerCase(Locale.ROOT).replaceFirst("(\\.gz|\\.bz2|\\.zst)?/*$", "");
    return switch (name.substring(Math.max(name.lastIndexOf('.'), 0))) {
      case ".jsonl", ".json" -> JSONL;
      case ".csv" -> CSV;
      case ".txt" -> LINES;
      default -> PARQUET;
    };
  }

  Dataset<Row> read(DataFrameReader reader, String path, String textColumn) {
    reader.format(source);
    if (this == CSV) {
      // As spreadsheets write it: a quoted field may hold line breaks and doubled quotes.
      reader.option("header", true).option("multiLine", true).option("escape", "\"");
    }
    Dataset<Row> rows = reader.load(path);
    return this == LINES ? rows.withColumnRenamed("value", textColumn) : rows;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
