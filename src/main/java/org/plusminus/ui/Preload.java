package org.plusminus.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.slf4j.LoggerFactory;

/**
 * Loads the window's classes on another processor while JavaFX starts its graphics. Only the
 * installed application has the list, which its build writes. No class is initialised, so nothing
 * here can change or block the start.
 */
final class Preload {
  private Preload() {}

  static void start() {
    Thread thread = new Thread(Preload::load, "preload");
    thread.setDaemon(true);
    thread.start();
  }

  private static void load() {
    try (InputStream list = Preload.class.getResourceAsStream("preload.txt")) {
      String names = list == null ? "" : new String(list.readAllBytes(), StandardCharsets.UTF_8);
      for (String name : names.lines().toList()) {
        Class.forName(name, false, Preload.class.getClassLoader());
      }
    } catch (IOException | ClassNotFoundException | LinkageError e) {
      LoggerFactory.getLogger(Preload.class).warn("Classes were not loaded ahead", e);
    }
  }
}
