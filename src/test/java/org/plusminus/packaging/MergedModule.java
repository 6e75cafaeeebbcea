package org.plusminus.packaging;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * The packaged jar, less JavaFX, as one open module that jlink accepts.
 *
 * <p>A class-data archive stops working when a jar on the class path is moved or gets another time
 * stamp, as it does in any installation. Classes inside the runtime have no such tie.
 */
final class MergedModule {
  static final String NAME = "org.plusminus";

  private MergedModule() {}

  static void write(Path jar, List<Path> javaFx, Path folder)
      throws IOException, InterruptedException {
    unpack(jar, javaFx, folder);
    Set<String> clauses =
        new TreeSet<>(Set.of("requires javafx.controls", "requires java.logging"));
    for (Path library : Tools.jars(".*\\.jar")) {
      clauses.addAll(needsOf(library, folder));
    }
    for (Path service : Tools.files(folder.resolve("META-INF/services"))) {
      clauses.addAll(provision(service, folder));
    }
    // A nested class has a dollar sign in its binary name, and a dot in source code.
    String body = String.join(";\n", clauses).replace('$', '.');
    Path source = folder.resolve("module-info.java");
    Files.writeString(source, "open module " + NAME + " {" + body + ";}");
    Tools.jdk("javac", "-p", Tools.searchPath(javaFx.stream()), "-d", folder, source);
    Files.delete(source);
  }

  private static void unpack(Path jar, List<Path> javaFx, Path folder) throws IOException {
    Set<String> skipped = new HashSet<>();
    for (Path part : javaFx) {
      try (ZipFile zip = new ZipFile(part.toFile())) {
        zip.stream().forEach(entry -> skipped.add(entry.getName()));
      }
    }
    try (JarFile zip = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      for (JarEntry entry : zip.versionedStream().toList()) {
        if (!entry.isDirectory() && !skipped.contains(entry.getName())) {
          Path target = folder.resolve(entry.getName());
          Files.createDirectories(target.getParent());
          Files.copy(zip.getInputStream(entry), target);
        }
      }
    }
  }

  /** The JDK's modules and the services that a library declares; none if it is not bundled. */
  private static List<String> needsOf(Path library, Path folder) throws IOException {
    try (JarFile zip = new JarFile(library.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      JarEntry entry = zip.getJarEntry("module-info.class");
      boolean bundled =
          zip.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("META-INF"))
              .filter(name -> !name.equals("module-info.class"))
              .limit(1)
              .anyMatch(name -> Files.exists(folder.resolve(name)));
      if (entry == null || !bundled) {
        return List.of();
      }
      ModuleDescriptor module =
          ModuleDescriptor.read(ByteBuffer.wrap(zip.getInputStream(entry).readAllBytes()));
      return Stream.concat(
              module.requires().stream()
                  .map(ModuleDescriptor.Requires::name)
                  .filter(name -> ModuleFinder.ofSystem().find(name).isPresent())
                  .map(name -> "requires " + name),
              module.uses().stream().filter(type -> has(folder, type)).map(type -> "uses " + type))
          .toList();
    }
  }

  /** A module's services count only if its descriptor names them. */
  private static List<String> provision(Path file, Path folder) throws IOException {
    String service = file.getFileName().toString();
    List<String> providers =
        Files.readAllLines(file).stream()
            .map(line -> line.replaceAll("#.*", "").strip())
            .filter(type -> has(folder, type))
            .distinct()
            .toList();
    return has(folder, service) && !providers.isEmpty()
        ? List.of("uses " + service, "provides " + service + " with " + String.join(",", providers))
        : List.of();
  }

  private static boolean has(Path folder, String type) {
    return Files.exists(folder.resolve(type.replace('.', '/') + ".class"));
  }
}
