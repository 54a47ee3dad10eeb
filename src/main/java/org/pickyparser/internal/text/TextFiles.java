package org.pickyparser.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The one place where bytes become characters. Gzip, a byte-order mark and UTF-16 are recognised
 * from the first bytes, whatever the file's name. The mark is no part of the text. Every failure,
 * on opening or later, is an {@link InputException}; no byte is ever replaced or dropped.
 */
public final class TextFiles {
  private static final int HEAD_BYTES = 1024;
  private static final int GZIP_BUFFER_BYTES = 1 << 14;
  private static final byte[] GZIP_MAGIC = {0x1f, (byte) 0x8b};

  /** UTF-32LE comes before UTF-16LE, since its mark starts with the other's. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private TextFiles() {}

  /** Opens a file that is in UTF-8 unless its bytes show otherwise. */
  public static BufferedReader open(Path file) throws IOException {
    return open(file, UTF_8);
  }

  /** Opens a file that is in the given encoding unless its bytes show otherwise. */
  public static BufferedReader open(Path file, Charset encoding) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "a directory, not a file");
    }
    InputStream bytes;
    try {
      bytes = Files.newInputStream(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), e);
    }
    return open(bytes, file.toString(), encoding);
  }

  /** Decodes a stream, and takes over closing it; {@code source} names it in errors. */
  public static BufferedReader open(InputStream bytes, String source, Charset encoding)
      throws IOException {
    try {
      PushbackInputStream plain = new PushbackInputStream(decompressed(bytes), HEAD_BYTES);
      Charset actual = detect(plain, source, encoding);
      return new BufferedReader(new StrictReader(plain, source, actual));
    } catch (IOException e) {
      bytes.close();
      throw unreadable(source, e);
    }
  }

  /** Explains a failure of the stream of bytes. */
  static InputException unreadable(String source, IOException failure) {
    if (failure instanceof InputException explained) {
      return explained;
    }
    if (failure instanceof EOFException) {
      return new InputException(source, "the gzip data is cut off");
    }
    if (failure instanceof ZipException) {
      return new InputException(source, "the gzip data is damaged: " + failure.getMessage());
    }
    return new InputException(source, failure);
  }

  private static InputStream decompressed(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, GZIP_MAGIC.length);
    if (!startsWith(peek(in, GZIP_MAGIC.length), GZIP_MAGIC)) {
      return in;
    }
    // GZIPInputStream looks for a further member only if bytes are available at that moment, so on
    // a slow pipe it would drop the rest of files that were joined with cat.
    InputStream neverDry =
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(neverDry, GZIP_BUFFER_BYTES);
  }

  /** Works out the encoding, and leaves the stream after any byte-order mark. */
  private static Charset detect(PushbackInputStream in, String source, Charset assumed)
      throws IOException {
    byte[] head = peek(in, HEAD_BYTES);
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (startsWith(head, mark)) {
        in.skipNBytes(mark.length);
        return charset;
      }
    }
    if (new String(head, assumed).indexOf('\0') < 0) {
      return assumed;
    }
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      if (isMostlyAscii(new String(head, charset))) {
        return charset;
      }
    }
    throw new InputException(source, "binary data, not text: it holds a NUL byte");
  }

  /** English is mostly ASCII in the right byte order, and hardly at all in the wrong one. */
  private static boolean isMostlyAscii(String text) {
    return text.indexOf('\0') < 0
        && 2 * text.chars().filter(character -> character < 0x80).count() > text.length();
  }

  private static byte[] peek(PushbackInputStream in, int length) throws IOException {
    byte[] head = in.readNBytes(length);
    in.unread(head);
    return head;
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
