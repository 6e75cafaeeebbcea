package org.plusminus.importing.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;
import org.plusminus.finding.Location;

/**
 * The encoding in which a text file is read.
 *
 * @param hasStrayBytes whether some of the file's bytes do not fit it
 * @param doubt what the user should know about the choice
 */
record Encoding(Charset charset, boolean hasStrayBytes, Optional<Finding> doubt) {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int WORDS_COMPARED = 500;
  private static final int LONGEST_WORD = 200;
  private static final int BUFFER = 1 << 16;

  /**
   * Finds it from the file's content.
   *
   * @param named the user's choice, which only a file that starts as Unicode does overrules
   */
  static Encoding of(Book.Bytes bytes, @Nullable Charset named, Location file) throws IOException {
    Charset known = declared(bytes).orElse(named);
    if (known != null) {
      boolean likeUtf8 =
          !known.name().startsWith("UTF") && fits(bytes, UTF_8) && !words(bytes).isEmpty();
      return new Encoding(
          known,
          !fits(bytes, known),
          Optional.of(doubtful(file, known, UTF_8)).filter(doubt -> likeUtf8));
    }
    if (fits(bytes, UTF_8)) {
      return new Encoding(UTF_8, false, Optional.empty());
    }
    List<byte[]> words = words(bytes);
    Optional<Charset> other = CodePages.likelierThanWestern(words);
    String asUtf8 = String.join(" ", words.stream().map(word -> new String(word, UTF_8)).toList());
    long stray = asUtf8.chars().filter(character -> character == '\ufffd').count();
    long sound = asUtf8.chars().filter(character -> character > '~').count() - stray;
    // Other scripts form some UTF-8 by chance, but Western text never forms that of µ, ä or ³.
    if (sound >= stray || (other.isEmpty() && hasLatin1(asUtf8))) {
      return new Encoding(UTF_8, true, Optional.empty());
    }
    Finding doubt =
        other
            .map(likely -> doubtful(file, WESTERN, likely))
            .orElse(TableFinding.ENCODING_ASSUMED.at(file));
    return new Encoding(WESTERN, false, Optional.of(doubt));
  }

  /**
   * @param flag is put before the character of each stray byte
   */
  Reader reader(InputStream in, String flag) {
    return hasStrayBytes
        ? new LenientReader(in, charset, flag)
        : new InputStreamReader(in, charset);
  }

  private static Finding doubtful(Location file, Charset used, Charset likely) {
    return TableFinding.ENCODING_DOUBTFUL.at(file, used.name(), likely.name());
  }

  private static boolean hasLatin1(String text) {
    return text.chars().anyMatch(character -> character >= '\u00a0' && character <= 'ÿ');
  }

  /** By a byte order mark, or by the zero bytes that UTF-16 has in plain letters. */
  private static Optional<Charset> declared(Book.Bytes bytes) throws IOException {
    String start;
    try (InputStream in = bytes.open()) {
      start = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (start.startsWith("fffe") || start.matches("(?!00)..00(?!00)..00")) {
      return Optional.of(UTF_16LE);
    }
    if (start.startsWith("feff") || start.matches("00(?!00)..00(?!00)..")) {
      return Optional.of(UTF_16BE);
    }
    return start.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
  }

  private static boolean fits(Book.Bytes bytes, Charset charset) throws IOException {
    try (Reader reader = new InputStreamReader(bytes.open(), charset.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The first different words that are not ASCII, from anywhere in the file. */
  private static List<byte[]> words(Book.Bytes bytes) throws IOException {
    Set<String> words = new HashSet<>();
    byte[] buffer = new byte[BUFFER];
    byte[] word = new byte[LONGEST_WORD];
    int length = 0;
    boolean ascii = true;
    try (InputStream in = bytes.open()) {
      for (int count = in.read(buffer);
          count >= 0 && words.size() < WORDS_COMPARED;
          count = in.read(buffer)) {
        for (int i = 0; i < count && words.size() < WORDS_COMPARED; i++) {
          // No code page uses a byte below @ as the second half of a character.
          boolean gap = buffer[i] >= 0 && buffer[i] < '@';
          if (gap || length == word.length) {
            if (!ascii) {
              words.add(new String(word, 0, length, ISO_8859_1));
            }
            length = 0;
            ascii = true;
          }
          if (!gap) {
            word[length++] = buffer[i];
            ascii &= buffer[i] >= 0;
          }
        }
      }
    }
    if (!ascii) {
      words.add(new String(word, 0, length, ISO_8859_1));
    }
    return words.stream().map(text -> text.getBytes(ISO_8859_1)).toList();
  }
}
