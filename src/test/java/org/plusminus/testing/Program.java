package org.plusminus.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;

/** The program's own classes, for tests of the whole. */
public final class Program {
  public static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.plusminus");

  private Program() {}

  /** The constants of every enum that implements the type. */
  public static <T> List<T> constants(Class<T> type) {
    return CLASSES.stream()
        .filter(candidate -> candidate.isEnum() && candidate.isAssignableTo(type))
        .map(JavaClass::reflect)
        .filter(Class::isEnum)
        .flatMap(enumType -> Arrays.stream(enumType.getEnumConstants()))
        .map(type::cast)
        .toList();
  }
}
