package org.pickyparser.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/**
 * Decodes up to the first bad byte, and then names its line. An {@code InputStreamReader} either
 * replaces the byte or fails a buffer's length ahead of it, with no position.
 */
final class StrictReader extends Reader {
  private static final int BUFFER_SIZE = 8192;

  private final InputStream in;
  private final String source;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean ended;
  private long length;
  private long line = 1;
  private char previous;

  StrictReader(InputStream in, String source, Charset encoding) {
    this.in = in;
    this.source = source;
    this.decoder = encoding.newDecoder();
  }

  @Override
  public int read(char[] into, int offset, int wanted) throws IOException {
    if (wanted > 0 && !characters.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(wanted, characters.remaining());
    characters.get(into, offset, count);
    return count;
  }

  /** Refills the characters, and returns false at the end of the input. */
  private boolean decodeMore() throws IOException {
    while (true) {
      CoderResult result = decoder.decode(bytes, characters.clear(), ended);
      if (characters.flip().hasRemaining()) {
        advancePosition();
        return true;
      }
      if (result.isError()) {
        throw undecodable(result.length());
      }
      if (ended) {
        return false;
      }
      readBytes();
    }
  }

  private void readBytes() throws InputException {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0));
    } catch (IOException e) {
      throw TextFiles.unreadable(source, e);
    } finally {
      bytes.flip();
    }
  }

  private void advancePosition() throws InputException {
    for (int i = 0; i < characters.limit(); i++) {
      char character = characters.get(i);
      if (character == '\r' || (character == '\n' && previous != '\r')) {
        line++;
      }
      previous = character;
    }
    length += characters.limit();
    if (length > Integer.MAX_VALUE) {
      throw new InputException(
          source, line, "offsets end at " + Integer.MAX_VALUE + " characters; split the file");
    }
  }

  private InputException undecodable(int count) {
    HexFormat format = HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase();
    String found = format.formatHex(bytes.array(), bytes.position(), bytes.position() + count);
    String cause = found + " is not valid " + decoder.charset().name();
    return new InputException(
        source, line, cause + "; convert the file, or give its --encoding, such as windows-1252");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
