package org.plusminus.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is the source of A.java as it was released, and as it is today. */
class CompatibilityTest {
  @TempDir Path folder;

  private Path sources(String name, String type) throws IOException {
    Path sources = Files.createDirectory(folder.resolve(name));
    Files.writeString(
        sources.resolve("A.java"),
        "package org.plusminus; import org.plusminus.text.Internal; import java.util.*; " + type);
    return sources;
  }

  private List<String> breaks(String released, String today) throws IOException {
    return Compatibility.breaks(
        sources("released", released), Compatibility.compile(sources("today", today)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A { public void m() {} } | public class A {} | METHOD_REMOVED
          public class A { public void m() {} } | public class A { void m() {} } | METHOD_LESS_ACCESSIBLE
          public class A { public void m() {} } | @Internal public class A {} | METHOD_REMOVED
          public class A { public int m; } | public class A { @Internal public long m; } | FIELD_TYPE_CHANGED
          public class A {} | class A {} | CLASS_LESS_ACCESSIBLE
          public class A { public class B {} } | public class A {} | CLASS_REMOVED
          public class A implements Cloneable {} | public class A {} | INTERFACE_REMOVED
          public class A { public List<Long> m; } | public class A { public List<Byte> m; } | FIELD_GENERICS_CHANGED
          public record A(int x) {} | public record A(int x, int y) {} | CONSTRUCTOR_REMOVED
          public record A(int x, int y) {} | public record A(int y, int x) {} | RECORD_COMPONENTS_CHANGED
          public enum A { X, Y } | public enum A { X } | FIELD_REMOVED
          public interface A {} | public interface A { @Internal void m(); } | METHOD_ADDED_TO_INTERFACE
          """)
  void aBreakIsNamed(String released, String today, String change) throws IOException {
    assertThat(breaks(released, today))
        .anyMatch(line -> line.startsWith("org.plusminus.A") && line.endsWith(change));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class A { void old() {} } | public class A { public void m() {} public class B {} }
          public record A(int x) {} | public record A(int x, int y) { public A(int x) { this(x, 0); } }
          public enum A { X } | public enum A { X, Y }
          public interface A {} | public interface A { default void m() {} static void s() {} }
          public sealed interface A { enum B implements A {} } | public sealed interface A { int ordinal(); enum B implements A {} enum C implements A {} }
          @Internal public class A { public class B { public int m; } } | @Internal public class A {}
          public class A { @Internal public void m() {} } | public class A {}
          class A {} | @Internal public class A {}
          """)
  void additionsAndChangesToWhatWasNotOfferedPass(String released, String today)
      throws IOException {
    assertThat(breaks(released, today)).isEmpty();
  }
}
