package org.plusminus.packaging;

import java.nio.file.Path;

/** Where jpackage puts the parts of an application image, below its destination. */
public enum OperatingSystem {
  LINUX("%s", "bin/%s", "lib/runtime", "lib/app"),
  WINDOWS("%s", "%s.exe", "runtime", "app"),
  MAC("%s.app", "Contents/MacOS/%s", "Contents/runtime/Contents/Home", "Contents/app");

  private final String image;
  private final String launcher;
  private final String runtime;
  private final String app;

  OperatingSystem(String image, String launcher, String runtime, String app) {
    this.image = image;
    this.launcher = launcher;
    this.runtime = runtime;
    this.app = app;
  }

  public static OperatingSystem current() {
    String name = System.getProperty("os.name");
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    return name.startsWith("Mac") ? MAC : LINUX;
  }

  public Path image(Path destination, String name) {
    return destination.resolve(image.replace("%s", name));
  }

  public Path launcher(Path imageFolder, String name) {
    return imageFolder.resolve(launcher.replace("%s", name));
  }

  public Path runtime(Path imageFolder) {
    return imageFolder.resolve(runtime);
  }

  public Path app(Path imageFolder) {
    return imageFolder.resolve(app);
  }
}
