package org.plusminus.report.selftest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** What a record says of the place where the cases ran. */
record Computer(String name, String system, String java, String javaHome, String locale) {
  static Computer current() {
    return new Computer(
        hostName(),
        String.join(
            " ",
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch")),
        Runtime.version() + " (" + System.getProperty("java.vendor") + ")",
        System.getProperty("java.home"),
        Locale.getDefault().toLanguageTag() + ", " + Charset.defaultCharset());
  }

  /** Without asking the network; empty if the system does not tell. */
  private static String hostName() {
    try {
      return Files.readString(Path.of("/etc/hostname")).strip();
    } catch (IOException notLinux) {
      return Objects.toString(System.getenv("COMPUTERNAME"), "");
    }
  }
}
