package org.plusminus.cli;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Standard output and error: UTF-8, unless the console has another charset. */
final class Terminal {
  private static final Map<Character, String> SPELLED =
      Map.ofEntries(
          Map.entry('β', "beta"),
          Map.entry('δ', "delta"),
          Map.entry('ε', "epsilon"),
          Map.entry('χ', "chi"),
          Map.entry('τ', "tau"),
          Map.entry('ν', "nu"),
          Map.entry('±', "+/-"),
          Map.entry('³', "3"),
          Map.entry('²', "2"),
          Map.entry('µ', "u"),
          Map.entry('·', "*"),
          Map.entry('√', "sqrt "),
          Map.entry('≤', "<="),
          Map.entry('≥', ">="),
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('…', "..."),
          Map.entry('∞', "inf"),
          Map.entry('“', "\""),
          Map.entry('”', "\""),
          Map.entry('„', "\""),
          Map.entry('’', "'"));

  private Terminal() {}

  /** That of the console, where the JVM names one. */
  static Charset charset() {
    String name =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
    Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    // A locale that was never set reads as ASCII, though today's terminals show UTF-8.
    return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
  }

  /** Spells out the symbols that the charset lacks. */
  static PrintWriter writer(OutputStream stream, Charset charset) {
    Writer plain = new BufferedWriter(new OutputStreamWriter(stream, charset));
    if (charset.equals(StandardCharsets.UTF_8)) {
      return new PrintWriter(plain);
    }
    CharsetEncoder encoder = charset.newEncoder();
    return new PrintWriter(
        new FilterWriter(plain) {
          @Override
          public void write(String text, int from, int length) throws IOException {
            for (int i = from; i < from + length; i++) {
              char next = text.charAt(i);
              out.write(
                  encoder.canEncode(next) ? String.valueOf(next) : SPELLED.getOrDefault(next, "?"));
            }
          }
        });
  }
}
