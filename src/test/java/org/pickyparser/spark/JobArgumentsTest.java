package org.pickyparser.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobArgumentsTest {
  @ParameterizedTest
  @CsvSource({
    "in out, PARQUET, PARQUET",
    "in.JSONL.gz out.jsonl/, JSONL, JSONL",
    "day=1/*.txt out.csv, LINES, PARQUET",
    "in.txt out --from csv --to=jsonl, CSV, JSONL"
  })
  void formatsGoByExtensionUnlessNamed(String call, TableFormat from, TableFormat to) {
    assertEquals(from, read(call).from());
    assertEquals(to, read(call).to());
  }

  @Test
  void theParsersOptionsReachTheParser() throws IOException {
    String text = "I saw the man with the telescope.";

    assertEquals(1, read("in out --n-best 1").create().parse(text).get(0).alternatives().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "in | expected INPUT OUTPUT, but found [in]",
        "in out --colour red | but found '--colour'",
        "in out --column | --column needs a value",
        "in out --to csv | --to must be one of [parquet, jsonl], not 'csv'",
        "in out --partitions 0 | --partitions must be at least 1, not 0",
        "in out --n-best many | --n-best must be a whole number, not 'many'",
        "in out --max-phase 4 | the maximum phase must be 1, 2 or 3, not 4"
      })
  void aWrongCallSaysWhatIsAllowed(String call, String expected) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> {
                  JobArguments arguments = read(call);
                  arguments.to();
                  arguments.partitions();
                  arguments.create();
                })
            .getMessage();

    assertTrue(message.endsWith(expected), message);
  }

  private static JobArguments read(String call) {
    return JobArguments.read(List.of(call.split(" ")));
  }
}
