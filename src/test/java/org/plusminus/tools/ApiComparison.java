package org.plusminus.tools;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;
import org.plusminus.text.Internal;

/**
 * The classes of a release against today's. The release's own marks say what it offered, so a mark
 * that was added since hides nothing.
 */
final class ApiComparison {
  private static final Set<JApiCompatibilityChangeType> NEW_DEFAULT_METHOD =
      Set.of(
          JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
          JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE);

  private static final Set<JApiCompatibilityChangeType> NEW_ABSTRACT_METHOD =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

  private final List<JApiClass> types;

  ApiComparison(Path releasedJar, Path todaysJar) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options
        .getClassPathEntries()
        .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    types =
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(releasedJar.toFile(), "released"),
                new JApiCmpArchive(todaysJar.toFile(), "today"));
  }

  /** A line for each change that may break a program written for the release. */
  List<String> breaks() {
    return types.stream()
        .filter(type -> type.getOldClass().filter(ApiComparison::isOffered).isPresent())
        .flatMap(type -> breaksOf(type).stream())
        .toList();
  }

  private static List<String> breaksOf(JApiClass type) {
    CtClass old = type.getOldClass().orElseThrow();
    List<String> breaks = new ArrayList<>();
    Stream.concat(Stream.of(type, type.getSuperclass()), type.getInterfaces().stream())
        .forEach(part -> note(breaks, old, part, ""));
    type.getFields().stream()
        .filter(field -> isOffered(field.getOldFieldOptional()))
        .forEach(field -> note(breaks, old, field, " " + field.getName()));
    type.getConstructors().stream()
        .filter(each -> isOffered(each.getOldConstructor()))
        .forEach(each -> note(breaks, old, each, name(each.getOldConstructor(), each.getName())));
    type.getMethods().stream()
        .filter(each -> isOffered(each.getOldMethod()))
        .forEach(each -> note(breaks, old, each, name(each.getOldMethod(), each.getName())));
    type.getNewClass()
        .filter(today -> !keepsComponents(old, today))
        .ifPresent(today -> breaks.add(old.getName() + ": RECORD_COMPONENTS_CHANGED"));
    return breaks;
  }

  private static void note(List<String> breaks, CtClass old, JApiCompatibility part, String name) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> change.getType())
        .filter(change -> !NEW_DEFAULT_METHOD.contains(change))
        .filter(change -> !(NEW_ABSTRACT_METHOD.contains(change) && isClosed(old)))
        .forEach(change -> breaks.add(old.getName() + name + ": " + change));
  }

  private static String name(Optional<? extends CtBehavior> old, String name) {
    return " " + name + old.map(CtBehavior::getSignature).orElse("");
  }

  /** Two components of one type that change places alter no signature, yet mix up the values. */
  private static boolean keepsComponents(CtClass old, CtClass today) {
    List<String> released = components(old);
    return components(today).stream().filter(released::contains).toList().equals(released);
  }

  private static List<String> components(CtClass type) {
    return Record.class.getName().equals(type.getClassFile2().getSuperclass())
        ? Stream.of(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(CtField::getName)
            .toList()
        : List.of();
  }

  /** No other program can extend an enum or a sealed type, so a new method breaks none. */
  private static boolean isClosed(CtClass type) {
    return type.isEnum() || type.getAttribute("PermittedSubclasses") != null;
  }

  /** A member that the release did not have counts too, as it may be a new abstract method. */
  private static boolean isOffered(Optional<? extends CtMember> old) {
    return old.map(
            member -> isVisible(member.getModifiers()) && !member.hasAnnotation(Internal.class))
        .orElse(true);
  }

  private static boolean isOffered(CtClass type) {
    return isVisible(type.getModifiers())
        && !type.hasAnnotation(Internal.class)
        && outer(type).map(ApiComparison::isOffered).orElse(true);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Optional<CtClass> outer(CtClass type) {
    try {
      return Optional.ofNullable(type.getDeclaringClass());
    } catch (NotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
