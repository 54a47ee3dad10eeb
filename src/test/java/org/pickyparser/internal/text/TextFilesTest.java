package org.pickyparser.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "“Café” is open 😀\r\nand so is the bar.\n";

  private static String read(byte[] bytes, Charset encoding) throws IOException {
    // A byte at a time and with none available, as a slow pipe gives them.
    InputStream pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (Reader in = TextFiles.open(pipe, "in", Decoding.strict(encoding))) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    }
  }

  private static String failure(byte[] bytes) {
    return assertThrows(InputException.class, () -> read(bytes, UTF_8)).getMessage();
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkOverridesTheGivenEncodingAndIsDropped(String name) throws IOException {
    byte[] bytes = ("\ufeff" + TEXT).getBytes(Charset.forName(name));
    assertEquals(TEXT, read(bytes, StandardCharsets.ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16IsRecognisedWithoutAMark(String name) throws IOException {
    assertEquals(TEXT, read(TEXT.getBytes(Charset.forName(name)), UTF_8));
  }

  @Test
  void theGivenEncodingIsUsed() throws IOException {
    byte[] bytes = {(byte) 0x93, (byte) 0xe9, (byte) 0x94};
    assertEquals("“é”", read(bytes, Charset.forName("windows-1252")));
  }

  @Test
  void aBadByteIsNamedWithItsLineAndTheFix() {
    byte[] bytes = ("fine\r\n".repeat(5000) + "café au lait").getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        "in:5001: 0xE9 is not valid UTF-8; convert the file, or give its --encoding",
        failure(bytes));
  }

  @Test
  void aCharacterCutOffAtTheEndIsNotDropped() {
    String message = failure(new byte[] {'a', (byte) 0xe2, (byte) 0x80});
    assertTrue(message.startsWith("in:1: 0xE2 0x80 is not valid UTF-8"), message);
  }

  @Test
  void binaryDataIsRefused() {
    byte[] image = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13};
    assertEquals("in: binary data, not text: it holds a NUL byte", failure(image));
  }

  @Test
  void emptyInputIsEmptyText() throws IOException {
    assertEquals("", read(new byte[0], UTF_8));
  }

  @Test
  void everyMemberOfJoinedGzipFilesIsRead() throws IOException {
    assertEquals(TEXT + "more", read(gzip(TEXT, "more"), UTF_8));
  }

  @Test
  void cutOffGzipIsRefused() throws IOException {
    byte[] whole = gzip(TEXT.repeat(1000));
    assertEquals("in: the gzip data is cut off", failure(Arrays.copyOf(whole, whole.length - 12)));
  }

  @Test
  void aMissingFileAndADirectoryAreNamed(@TempDir Path directory) {
    Path missing = directory.resolve("missing");
    assertEquals(
        missing + ": no such file",
        assertThrows(InputException.class, () -> TextFiles.open(missing)).getMessage());
    assertEquals(
        directory + ": a directory, not a file",
        assertThrows(InputException.class, () -> TextFiles.open(directory)).getMessage());
  }
}
