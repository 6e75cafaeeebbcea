package org.plusminus.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes text in which some bytes do not fit the encoding. In UTF-8 such a stray byte is taken as
 * Windows-1252, which is what an older editor leaves behind. Elsewhere it becomes U+FFFD.
 */
final class LenientReader extends Reader {
  private static final int BUFFER = 1 << 14;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final String flag;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer characters;
  private boolean ended;

  /**
   * @param flag is put before the character of each stray byte, so that a caller can find it
   */
  LenientReader(InputStream in, Charset charset, String flag) {
    this.in = in;
    this.flag = flag;
    decoder = charset.newDecoder();
    int mostForOneByte = (int) Math.ceil(decoder.maxCharsPerByte()) + flag.length();
    characters = CharBuffer.allocate(BUFFER * mostForOneByte).flip();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!characters.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, characters.remaining());
    characters.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    characters.clear();
    for (CoderResult result = decoder.decode(bytes, characters, ended);
        result.isError();
        result = decoder.decode(bytes, characters, ended)) {
      boolean utf8 = decoder.charset().equals(StandardCharsets.UTF_8);
      byte[] stray = new byte[utf8 ? 1 : result.length()];
      bytes.get(stray);
      characters.put(flag).put(utf8 ? new String(stray, Encoding.WESTERN) : "\ufffd");
    }
    characters.flip();
  }
}
