package org.plusminus.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.plusminus.text.Version;

/**
 * Makes the application image of the packaged jar, and this system's installer from it. With the
 * property {@code image.only} it stops after the image, which needs no tools beyond the JDK.
 */
public final class Installer {
  public static final String NAME = "Plusminus";
  public static final Path DESTINATION = Path.of("target/installer");

  /** JavaFX 21 uses native code and Unsafe, of which newer runtimes warn at every start. */
  private static final String PERMISSIONS =
      Runtime.version().feature() < 24
          ? ""
          : " --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow";

  /**
   * The program's work comes in seconds, over which the optimising compiler costs more than it
   * gains.
   */
  public static final List<String> JAVA_OPTIONS =
      List.of(
          "--java-options",
          "-XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:CompileThresholdScaling=0.4"
              + PERMISSIONS);

  private static final Path SOURCES = Path.of("src/packaging");

  /** By this, Windows knows a later version as an upgrade. It must never change. */
  private static final String UPGRADE_CODE = "dc8637c2-b2fd-4cb7-a3d5-ad1c2f66c096";

  private Installer() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    OperatingSystem system = OperatingSystem.current();
    Path work = Tools.emptied(Path.of("target/installer-work"));
    Path image = system.image(Tools.emptied(DESTINATION), NAME);
    System.out.println("Linking the runtime and archiving its classes");
    Path runtime = LinkedRuntime.build(Path.of("target/plusminus.jar"), work);
    List<Object> shared =
        Stream.<List<?>>of(
                List.of("--name", NAME, "--vendor", NAME, "--app-version", Version.number()),
                List.of("--description", "Measurement uncertainty for air-quality laboratories"),
                List.of("--icon", Icons.write(system, work), "--dest", DESTINATION))
            .<Object>flatMap(List::stream)
            .toList();
    Tools.jdk(
        "jpackage",
        shared,
        List.of("--type", "app-image", "--runtime-image", runtime, "--module", LinkedRuntime.MAIN),
        List.of("--add-launcher", "plusminus-cli=" + SOURCES.resolve("console.properties")),
        JAVA_OPTIONS);
    System.out.println("Application image: " + image);
    if (!Boolean.getBoolean("image.only")) {
      Tools.jdk(
          "jpackage", shared, "--app-image", image, "--license-file", "LICENSE", packaging(system));
      try (Stream<Path> made = Files.list(DESTINATION)) {
        made.filter(Files::isRegularFile).forEach(file -> System.out.println("Installer: " + file));
      }
    }
  }

  private static List<Object> packaging(OperatingSystem system) {
    return switch (system) {
      case LINUX ->
          List.of("--type", "deb", "--resource-dir", SOURCES.resolve("linux"), "--linux-shortcut");
      case WINDOWS ->
          List.of(
              "--type",
              "msi",
              "--win-menu",
              "--win-menu-group",
              NAME,
              "--win-dir-chooser",
              "--win-upgrade-uuid",
              UPGRADE_CODE);
      case MAC -> List.of("--type", "dmg", "--mac-package-identifier", MergedModule.NAME);
    };
  }
}
