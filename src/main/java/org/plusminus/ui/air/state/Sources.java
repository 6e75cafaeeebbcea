package org.plusminus.ui.air.state;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.table.Book;
import org.plusminus.ui.part.Saver;

/** The files that have been imported: to show their cells, and never to save over them. */
public final class Sources {
  private final Map<String, Supplier<Book>> books = new HashMap<>();
  private final Map<String, Path> paths = new HashMap<>();
  private final Set<Path> all = new HashSet<>();

  public void add(Path file) {
    add(Saver.nameOf(file), () -> Book.open(file));
    paths.put(Saver.nameOf(file), file);
    all.add(file);
  }

  void add(String name, Supplier<Book> book) {
    books.put(name, book);
    paths.remove(name);
  }

  /** A report names its files, but one of the same name that was imported may be another. */
  void forget(String name) {
    books.remove(name);
    paths.remove(name);
  }

  Map<String, Supplier<Book>> books() {
    return books;
  }

  public Optional<Path> pathOf(SourceFile source) {
    return Optional.ofNullable(paths.get(source.name()));
  }

  public Set<Path> paths() {
    return Set.copyOf(all);
  }
}
