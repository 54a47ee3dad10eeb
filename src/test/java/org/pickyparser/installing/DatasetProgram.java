package org.pickyparser.installing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.pickyparser.Model;
import org.pickyparser.ParseOptions;
import org.pickyparser.Picky;
import org.pickyparser.spark.PickySpark;

/**
 * A user's Spark program. Takes a Parquet table that the job wrote, and a folder in which each task
 * leaves a file with its process and its model. Prints the stored trees, then new ones.
 */
public final class DatasetProgram {
  static final int TASKS = 8;

  private DatasetProgram() {}

  public static void main(String[] arguments) throws IOException {
    String traces = arguments[1];
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Dataset<Row> stored = spark.read().parquet(arguments[0]);
      print("stored", stored, "sentences.penn");

      Dataset<Row> rows = stored.select("id", "review").repartition(TASKS);
      Dataset<Row> parsed = PickySpark.parse(rows, "review", () -> tracedParser(traces));
      print("best", parsed, "transform(sentences, s -> s.alternatives[0].penn)");
      System.out.println("driver " + ProcessHandle.current().pid());
    }
  }

  private static Picky tracedParser(String traces) throws IOException {
    Model model = Model.bundled();
    Files.writeString(
        Files.createTempFile(Path.of(traces), "task", ""),
        ProcessHandle.current().pid() + " " + System.identityHashCode(model));
    return Picky.of(model, ParseOptions.defaults().withNBest(2));
  }

  private static void print(String prefix, Dataset<Row> parsed, String trees) {
    parsed.where("error is null").selectExpr("id", trees).collectAsList().stream()
        .sorted(Comparator.comparingLong(row -> row.getLong(0)))
        .flatMap(row -> row.getList(1).stream())
        .forEach(tree -> System.out.println(prefix + " " + tree));
  }
}
