package org.plusminus.report.parts;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/** A digest over rows of text: tabs between the cells, and a line feed after each row. */
final class Sha256 {
  private final MessageDigest digest = DigestUtils.getSha256Digest();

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
