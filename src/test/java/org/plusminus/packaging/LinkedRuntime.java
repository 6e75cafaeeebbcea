package org.plusminus.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.plusminus.Plusminus;

/** A Java runtime that holds the program, JavaFX, and a class-data archive of both. */
final class LinkedRuntime {
  static final String MAIN = MergedModule.NAME + "/" + Plusminus.class.getName();

  /** Found only at run time: German formats, old CSV encodings, screen readers, and Marlin's. */
  private static final String MODULES =
      "jdk.localedata,jdk.charsets,jdk.accessibility,jdk.unsupported";

  /** What a window on a real screen loads, and the rehearsal without one cannot. */
  private static final String ON_SCREEN =
      "com/sun/(glass/ui|prism/(es2|d3d|impl|ps)|javafx/tk/quantum)/.*\\.class";

  private static final List<Path> JAVA_FX = Tools.jars("javafx-\\w+-[\\d.]+-.+\\.jar");

  private final Path jar;
  private final Path work;
  private final Path home;
  private final Path list;

  private LinkedRuntime(Path jar, Path work) {
    this.jar = jar;
    this.work = work;
    this.home = work.resolve("runtime");
    this.list = work.resolve("classes.txt");
  }

  /** Returns the runtime's folder. */
  static Path build(Path jar, Path work) throws IOException, InterruptedException {
    LinkedRuntime runtime = new LinkedRuntime(jar, work);
    List<String> ofWindow = runtime.rehearse();
    runtime.link(ofWindow);
    runtime.archiveClasses(ofWindow);
    return runtime.home;
  }

  /** Lists the classes that opening the window loads. */
  private List<String> rehearse() throws IOException, InterruptedException {
    List<Path> classPath = new ArrayList<>(List.of(jar));
    classPath.addAll(Tools.jars("test-classes|openjfx-monocle.*"));
    Tools.jdk(
        "java", listing(), "-cp", Tools.searchPath(classPath.stream()), Rehearsal.class.getName());
    return listed();
  }

  private void link(List<String> ofWindow) throws IOException, InterruptedException {
    Path module = work.resolve("module");
    MergedModule.write(jar, JAVA_FX, module);
    Files.write(
        module.resolve("org/plusminus/ui/preload.txt"),
        ofWindow.stream()
            .filter(name -> name.matches("(org/plusminus|javafx|com/sun/javafx|atlantafx)/\\S+"))
            .map(name -> name.replace('/', '.'))
            .toList());
    boolean linux = OperatingSystem.current() == OperatingSystem.LINUX;
    Tools.jdk(
        "jlink",
        List.of("-p", Tools.searchPath(Stream.concat(Stream.of(module), JAVA_FX.stream()))),
        List.of("--add-modules", MergedModule.NAME + "," + MODULES),
        List.of("--exclude-resources", "regex:/javafx.graphics/[^/]+[.](so|dll|dylib)"),
        linux ? List.of("--strip-native-debug-symbols", "exclude-debuginfo-files") : List.of(),
        List.of("--no-header-files", "--no-man-pages", "--output", home));
    placeNativeLibraries();
    for (Path file : Tools.files(module.resolve("META-INF"))) {
      String name = file.getFileName().toString();
      if (name.matches(".*(LICENSE|NOTICE).*")) {
        Tools.copy(file, home.resolve("legal").resolve(MergedModule.NAME).resolve(name));
      }
    }
  }

  /** JavaFX would otherwise unpack them into the user's folder, where some sites forbid code. */
  private void placeNativeLibraries() throws IOException {
    Path folder =
        home.resolve(OperatingSystem.current() == OperatingSystem.WINDOWS ? "bin" : "lib");
    for (Path part : JAVA_FX) {
      try (ZipFile zip = new ZipFile(part.toFile())) {
        for (ZipEntry entry : zip.stream().toList()) {
          Path target = folder.resolve(entry.getName());
          // Under Windows, both Java and JavaFX bring the C runtime.
          if (entry.getName().matches("[^/]+\\.(so|dll|dylib)") && !Files.exists(target)) {
            Files.copy(zip.getInputStream(entry), target);
          }
        }
      }
    }
  }

  /**
   * The self-test names the classes to archive, and fails the build if the runtime lacks a part.
   */
  private void archiveClasses(List<String> ofWindow) throws IOException, InterruptedException {
    Path java = home.resolve("bin/java");
    Tools.run(java, listing(), "-m", MAIN, "selftest", "--report", work.resolve("selftest.xlsx"));
    Set<String> classes = new LinkedHashSet<>(listed());
    classes.addAll(ofWindow);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.matches(ON_SCREEN))
          .forEach(name -> classes.add(name.replace(".class", "")));
    }
    Files.write(list, classes);
    Tools.run(java, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-m", MAIN);
  }

  private List<String> listing() {
    return List.of("-XX:DumpLoadedClassList=" + list, "-Dplusminus.home=" + work.resolve("home"));
  }

  /** Without the numbering, which holds within one run only, and without the rehearsal's own. */
  private List<String> listed() throws IOException {
    return Files.readAllLines(list).stream()
        .filter(line -> !line.matches(".*( source: |(?i:monocle)|plusminus/packaging).*"))
        .map(line -> line.replaceAll(" id: \\d+", ""))
        .toList();
  }
}
