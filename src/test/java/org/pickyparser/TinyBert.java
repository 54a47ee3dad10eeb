package org.pickyparser;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import com.google.protobuf.UnknownFieldSet.Field;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a BERT of random weights as they are published: a jar with ONNX and a tokeniser. */
public final class TinyBert {
  private static final int WIDTH = 64;
  private static final int PIECES = 7;
  private static final int POSITIONS = 8;
  private static final String TOKENISER =
      """
      {"model": {"vocab": {"[CLS]": 0, "[SEP]": 1, "[UNK]": 2, "the": 3, "c": 4, "##ow": 5, "##at": 6}}}""";

  private final Random random = new Random(1);
  private final Field.Builder tensors = Field.newBuilder();
  private final Field.Builder nodes = Field.newBuilder();
  private int products;

  private TinyBert(int layers) {
    tensor("embeddings.word_embeddings.weight", PIECES * WIDTH, 1);
    tensor("embeddings.position_embeddings.weight", POSITIONS * WIDTH, 1);
    tensor("embeddings.token_type_embeddings.weight", 2 * WIDTH, 1);
    norm("embeddings.LayerNorm");
    for (int layer = 0; layer < layers; layer++) {
      String name = "encoder.layer." + layer;
      for (String part : List.of("self.query", "self.key", "self.value", "output.dense")) {
        linear(name + ".attention." + part, WIDTH, WIDTH);
      }
      norm(name + ".attention.output.LayerNorm");
      linear(name + ".intermediate.dense", WIDTH, 4 * WIDTH);
      linear(name + ".output.dense", 4 * WIDTH, WIDTH);
      norm(name + ".output.LayerNorm");
    }
  }

  public static Path write(Path jar, int layers) throws IOException {
    TinyBert bert = new TinyBert(layers);
    UnknownFieldSet graph =
        UnknownFieldSet.newBuilder()
            .addField(1, bert.nodes.build())
            .addField(5, bert.tensors.build())
            .build();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("tiny-tokenizer.json"));
      zip.write(TOKENISER.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("tiny.onnx"));
      UnknownFieldSet.newBuilder().addField(7, bytes(graph.toByteString())).build().writeTo(zip);
    }
    return jar;
  }

  private void norm(String name) {
    tensor(name + ".weight", WIDTH, 1);
    tensor(name + ".bias", WIDTH, 0.1f);
  }

  private void linear(String name, int inputs, int outputs) {
    String matrix = "onnx::MatMul_" + products++;
    tensor(matrix, inputs * outputs, 0.1f);
    tensor(name + ".bias", outputs, 0.1f);
    node("MatMul", "input", matrix, matrix + "_output");
    node("Add", name + ".bias", matrix + "_output", name + "_output");
  }

  private void node(String type, String first, String second, String output) {
    nodes.addLengthDelimited(
        UnknownFieldSet.newBuilder()
            .addField(1, text(first))
            .mergeField(1, text(second))
            .addField(2, text(output))
            .addField(4, text(type))
            .build()
            .toByteString());
  }

  private void tensor(String name, int count, float deviation) {
    ByteBuffer raw = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (float value : Samples.randomFloats(random, count)) {
      raw.putFloat(value * deviation);
    }
    tensors.addLengthDelimited(
        UnknownFieldSet.newBuilder()
            .addField(2, Field.newBuilder().addVarint(1).build())
            .addField(8, text(name))
            .addField(9, bytes(ByteString.copyFrom(raw.array())))
            .build()
            .toByteString());
  }

  private static Field text(String text) {
    return bytes(ByteString.copyFromUtf8(text));
  }

  private static Field bytes(ByteString bytes) {
    return Field.newBuilder().addLengthDelimited(bytes).build();
  }
}
