package org.pickyparser.internal.corpus;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pickyparser.internal.text.InputException;
import org.pickyparser.tree.Sentence;

/**
 * Reads documents, annotates their sentences in chunks, and writes the results in order. Reading
 * and writing are on the caller's thread. Chunks of the next document start while those of the last
 * still run, so small files keep the threads busy too.
 *
 * @param <T> the result for a sentence
 * @param reading how the inputs are read
 * @param annotator gives a result for each sentence; is called from several threads
 * @param writers writes the results
 * @param threads the number of threads that annotate
 */
public record BatchRun<T>(
    ReadOptions reading,
    Function<List<Sentence>, List<T>> annotator,
    ResultWriter.Factory<T> writers,
    int threads) {

  /**
   * Runs over the inputs. A bad one is read up to its fault and reported, and the run goes on.
   *
   * @throws IOException if the output cannot be written
   */
  public void run(Iterable<Input> inputs, Destination destination, Consumer<InputException> report)
      throws IOException {
    try (OrderedWork work = new OrderedWork(threads)) {
      for (Input input : inputs) {
        Document<T> document = new Document<>(input, destination, writers);
        try (BufferedReader in = input.open(reading.encoding())) {
          submitAll(reading.reader(in, input.name()), document, work);
          work.then(document::complete);
        } catch (InputException e) {
          work.then(() -> report.accept(e));
        }
      }
      work.finish();
    }
    destination.completeRun();
  }

  private void submitAll(PassageReader reader, Document<T> document, OrderedWork work)
      throws IOException {
    Chunk chunk = new Chunk();
    try {
      for (Optional<Passage> next = reader.next(); next.isPresent(); next = reader.next()) {
        chunk.add(next.get());
        if (chunk.size >= OrderedWork.CHUNK_WORDS) {
          submit(chunk, document, work);
          chunk = new Chunk();
        }
      }
    } catch (InputException e) {
      submit(chunk, document, work);
      throw e;
    }
    submit(chunk, document, work);
  }

  private void submit(Chunk chunk, Document<T> document, OrderedWork work) throws IOException {
    if (chunk.size > 0) {
      work.submit(
          () -> annotator.apply(chunk.sentences),
          results -> document.write(chunk, results));
    }
  }

  /** Passages that are annotated together. */
  private static final class Chunk {
    final StringBuilder text = new StringBuilder();
    final List<Sentence> sentences = new ArrayList<>();
    final List<Markup> markup = new ArrayList<>();
    int size;

    void add(Passage passage) {
      text.append(passage.text());
      sentences.addAll(passage.sentences());
      passage.markup().ifPresent(markup::add);
      // A passage counts as a word, or a file of empty lines would be one chunk.
      size += 1 + passage.sentences().stream().mapToInt(each -> each.tokens().size()).sum();
    }
  }

  /** A document's output, which is begun only when the documents before it are done. */
  private static final class Document<T> {
    private final Input input;
    private final Destination destination;
    private final ResultWriter.Factory<T> writers;
    private @Nullable Opened<T> opened;

    private record Opened<T>(OutputStream out, ResultWriter<T> writer) {}

    Document(Input input, Destination destination, ResultWriter.Factory<T> writers) {
      this.input = input;
      this.destination = destination;
      this.writers = writers;
    }

    void write(Chunk chunk, List<T> results) throws IOException {
      Opened<T> output = open();
      output.writer().appendText(chunk.text.toString());
      chunk.markup.forEach(output.writer()::appendMarkup);
      for (T result : results) {
        output.writer().write(result);
      }
      output.out().flush();
    }

    void complete() throws IOException {
      Opened<T> output = open();
      output.writer().finish();
      output.out().flush();
      destination.completeDocument();
    }

    private Opened<T> open() throws IOException {
      if (opened == null) {
        OutputStream out = destination.begin(input);
        opened = new Opened<>(out, writers.open(out, input.name()));
      }
      return opened;
    }
  }
}
