package org.pickyparser.internal.network.training;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pickyparser.internal.network.VectorTable;
import org.pickyparser.internal.text.InputException;
import org.pickyparser.internal.text.TextFiles;

/** Reads pretrained vectors in the forms in which they are published. */
public final class PretrainedFiles {
  /** The standard deviation that both kinds of vector are scaled to. */
  private static final float SIZE = 0.45f;

  // Field numbers in onnx.proto.
  private static final int MODEL_GRAPH = 7;
  private static final int GRAPH_INITIALIZER = 5;
  private static final int TENSOR_NAME = 8;
  private static final int TENSOR_RAW_DATA = 9;

  private PretrainedFiles() {}

  /** Reads GloVe's text format: a word and its numbers on each line. */
  public static VectorTable words(Path file) throws IOException {
    List<String> words = new ArrayList<>();
    List<float[]> vectors = new ArrayList<>();
    try (BufferedReader in = TextFiles.open(file)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] fields = line.strip().split(" ", -1);
        words.add(fields[0]);
        float[] vector = new float[fields.length - 1];
        vectors.add(vector);
        if (vector.length == 0
            || vector.length % 2 == 1
            || vector.length != vectors.get(0).length) {
          String cause = "every word needs the same even number of values, not " + vector.length;
          throw new InputException(file.toString(), words.size(), cause);
        }
        try {
          for (int i = 0; i < vector.length; i++) {
            vector[i] = Float.parseFloat(fields[i + 1]);
          }
        } catch (NumberFormatException e) {
          throw new InputException(file.toString(), words.size(), "a value is not a number");
        }
      }
    }
    if (words.isEmpty()) {
      throw new InputException(file.toString(), "the file holds no vectors");
    }
    return VectorTable.of(words, vectors, vectors.get(0).length, SIZE);
  }

  /** Reads the word-piece embeddings of a BERT model from a jar of its ONNX file and tokeniser. */
  public static VectorTable pieces(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<String> pieces = vocabulary(open(zip, "tokenizer.json"));
      FloatBuffer weights = embeddings(zip);
      int width = weights.remaining() / pieces.size();
      List<float[]> vectors = new ArrayList<>();
      for (int piece = 0; piece < pieces.size(); piece++) {
        vectors.add(new float[width]);
        weights.get(vectors.get(piece));
      }
      return VectorTable.of(pieces, vectors, width, SIZE);
    } catch (ZipException e) {
      throw new InputException(jar.toString(), "not a jar file");
    }
  }

  private static InputStream open(ZipFile zip, String ending) throws IOException {
    ZipEntry entry =
        zip.stream()
            .filter(candidate -> candidate.getName().endsWith(ending))
            .findFirst()
            .orElseThrow(() -> new InputException(zip.getName(), "the jar holds no *" + ending));
    return zip.getInputStream(entry);
  }

  /** The tokeniser lists its pieces in the order of their numbers. */
  private static List<String> vocabulary(InputStream json) throws IOException {
    List<String> pieces = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.VALUE_NUMBER_INT
            && "vocab".equals(parser.getParsingContext().getParent().getCurrentName())) {
          pieces.add(parser.currentName());
        }
      }
    }
    return pieces;
  }

  private static FloatBuffer embeddings(ZipFile zip) throws IOException {
    UnknownFieldSet model = UnknownFieldSet.parseFrom(open(zip, ".onnx"));
    UnknownFieldSet graph = UnknownFieldSet.parseFrom(bytes(model, MODEL_GRAPH));
    for (ByteString initializer : graph.getField(GRAPH_INITIALIZER).getLengthDelimitedList()) {
      UnknownFieldSet tensor = UnknownFieldSet.parseFrom(initializer);
      if (bytes(tensor, TENSOR_NAME).toStringUtf8().endsWith("word_embeddings.weight")) {
        return bytes(tensor, TENSOR_RAW_DATA)
            .asReadOnlyByteBuffer()
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
      }
    }
    throw new InputException(zip.getName(), "the ONNX model has no 32-bit word_embeddings.weight");
  }

  private static ByteString bytes(UnknownFieldSet message, int field) {
    return ByteString.copyFrom(message.getField(field).getLengthDelimitedList());
  }
}
