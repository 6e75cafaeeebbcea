package org.plusminus.report.parts;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest over rows of text: tabs between the cells, and a line feed after each row. */
final class Sha256 {
  private final MessageDigest digest;

  Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String of(String text) {
    Sha256 digest = new Sha256();
    digest.add(List.of(text));
    return digest.finish();
  }

  /** Blank cells at the end of a row do not count, since no workbook keeps them. */
  void add(List<String> row) {
    digest.update((String.join("\t", row).stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
