package org.pickyparser.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JVM of one {@link Trial}, which works only when it is given a turn. */
final class TrialProcess {
  private final Entry entry;
  private final Process process;
  private String lastLine;

  /** Returns once the parser is loaded and warm. */
  TrialProcess(Entry entry, String treebank) throws IOException {
    this.entry = entry;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (entry != Entry.PLAIN) {
      command.add("--add-modules=jdk.incubator.vector");
    }
    command.addAll(List.of("-Xmx6g", "-Dorg.slf4j.simpleLogger.defaultLogLevel=error"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Trial.class.getName(), entry.name(), treebank));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    lastLine = readLine();
  }

  private String readLine() throws IOException {
    String line = process.inputReader(UTF_8).readLine();
    if (line == null) {
      throw new IOException("The trial of " + entry.title + " failed");
    }
    return line;
  }

  boolean isOver() {
    return !lastLine.equals(Trial.WAITING);
  }

  void takeTurn() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    lastLine = readLine();
  }

  Result result() {
    return Result.ofLine(lastLine);
  }
}
