package org.pickyparser.installing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the library jar to a Spark installation that has its own libraries and none of ours. */
class SparkIT {
  private static final String JOB = "org.pickyparser.spark.PickyJob";
  private static final String TWO_EXECUTORS = "local-cluster[2,1,1024]";
  private static final String ONE_EXECUTOR_OF_TWO_CORES = "local-cluster[1,2,1024]";
  private static final String ONE_JVM = "local[2]";

  @TempDir static Path folder;
  private static Path sparkHome;
  private static Corpus corpus;

  @BeforeAll
  static void installSpark() throws Exception {
    sparkHome = Projects.spark(folder);
    corpus = Corpus.writeIn(folder);
    List<String> rows = new ArrayList<>();
    for (String text : Corpus.TEXTS) {
      String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text));
      rows.add("{\"id\":" + (100 + rows.size()) + ",\"review\":\"" + quoted + "\"}");
    }
    rows.add("{\"id\":200,\"review\":null}");
    rows.add("{\"id\":201,\"review\":\"PK\\u0003\\u0000\"}");
    rows.add("{\"id\":202,\"review\":\"\"}");
    rows.add("not JSON");
    Files.write(folder.resolve("in.jsonl"), rows);
  }

  @Test
  void theJobGivesTheCommandsTreesOnSeparateExecutorsAndMarksBadRows() throws Exception {
    Run run = job(TWO_EXECUTORS, "in.jsonl", "out.jsonl", "--column", "review");

    assertEquals(0, run.status(), run.err());
    List<String> rows = linesOf(folder.resolve("out.jsonl"), "part-.*");
    rows.sort(Comparator.naturalOrder());
    assertEquals(corpus.trees(), valuesOf("penn", rows));
    assertEquals(
        List.of(
            "the text is null",
            "the text is null",
            "binary data, not text: it holds a NUL character"),
        valuesOf("error", rows));
    assertTrue(rows.contains("{\"id\":202,\"review\":\"\",\"sentences\":[]}"), rows::toString);
    assertTrue(run.err().contains("picky: rows parsed: 25; rows with an error: 3"), run.err());

    String executorLogs = String.join("\n", linesOf(sparkHome.resolve("work"), "stderr"));
    assertTrue(executorLogs.contains("Using incubator modules: jdk.incubator.vector"));
    assertFalse(executorLogs.contains("Picky runs faster"));
  }

  @Test
  void theFunctionParsesTheJobsParquetWithOneModelAnExecutor() throws Exception {
    job(ONE_JVM, "in.jsonl", "table", "--column=review").lines();
    Path traces = Files.createDirectory(folder.resolve("traces"));
    String main = DatasetProgram.class.getName();

    List<String> lines =
        submit(
                ONE_EXECUTOR_OF_TWO_CORES,
                "--jars",
                Built.LIBRARY,
                "--class",
                main,
                jarOf(main),
                "table",
                traces)
            .lines();

    assertEquals(corpus.trees(), after("stored ", lines));
    assertEquals(corpus.trees(), after("best ", lines));
    List<String> tasks = linesOf(traces, "task.*");
    List<String> executors = tasks.stream().map(task -> task.split(" ", 2)[0]).distinct().toList();
    assertTrue(tasks.size() > executors.size(), tasks::toString);
    assertEquals(executors.size(), tasks.stream().distinct().count(), tasks::toString);
    assertFalse(executors.contains(after("driver ", lines).get(0)));
  }

  @Test
  void aColumnThatIsNotThereIsAWrongCall() throws Exception {
    Files.writeString(folder.resolve("in.csv"), "id,review\n1,Fine.\n");

    Run run = job(ONE_JVM, "in.csv", "unused");

    assertEquals(2, run.status(), run.err());
    assertEquals(
        List.of("there is no column 'text' among [id, review]"),
        after("picky: ", run.err().lines().toList()));
    assertFalse(run.err().contains("\tat "), run.err());
  }

  private static Run job(String master, Object... arguments) throws Exception {
    return submit(master, "--class", JOB, Built.LIBRARY, List.of(arguments));
  }

  /** Does what {@code bin/spark-submit} does: asks Spark's launcher for a command, and runs it. */
  private static Run submit(String master, Object... arguments) throws Exception {
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME", sparkHome.toString(),
            "SPARK_SCALA_VERSION", "2.13",
            "SPARK_LOCAL_IP", "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME", "127.0.0.1",
            "SPARK_LOCAL_DIRS", Files.createDirectories(folder.resolve("scratch")).toString());
    List<List<String>> settings =
        Stream.of(
                "spark.ui.enabled=false",
                "spark.master.rest.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.sql.shuffle.partitions=4",
                "spark.driver.extraJavaOptions=" + (master.equals(ONE_JVM) ? "" : Run.QUICK_START))
            .map(setting -> List.of("--conf", setting))
            .toList();
    Run launcher =
        Run.of(
            folder,
            environment,
            List.of(Run.JAVA, "-cp", sparkHome.resolve("jars/*"), "org.apache.spark.launcher.Main"),
            List.of("org.apache.spark.deploy.SparkSubmit", "--master", master, settings),
            List.of(arguments));
    assertEquals(0, launcher.status(), launcher.err());
    return Run.of(folder, environment, List.of(launcher.out().trim().split("\0")));
  }

  private static Path jarOf(String className) {
    Path jar = folder.resolve("program.jar");
    String file = className.replace('.', '/') + ".class";
    String[] arguments = {"cf", jar.toString(), "-C", "target/test-classes", file};
    assertEquals(
        0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments));
    return jar;
  }

  private static List<String> after(String prefix, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }

  private static List<String> linesOf(Path directory, String namePattern) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().matches(namePattern)) {
          lines.addAll(Files.readAllLines(file));
        }
      }
    }
    return lines;
  }

  /** Returns the strings of every field of that name, at any depth. */
  private static List<String> valuesOf(String field, List<String> rows) throws IOException {
    List<String> values = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(String.join("\n", rows))) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.VALUE_STRING && field.equals(json.currentName())) {
          values.add(json.getText());
        }
      }
    }
    return values;
  }
}
