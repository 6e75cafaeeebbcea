package org.plusminus.importing.table;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** The parts of a zip package, by their names in any case. */
final class ZipParts implements Closeable {
  private final Map<String, Book.Bytes> parts = new HashMap<>();
  private final @Nullable ZipFile zip;

  private ZipParts(@Nullable ZipFile zip) {
    this.zip = zip;
  }

  static ZipParts open(Path file, Location where) throws IOException {
    ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    ZipParts opened = new ZipParts(zip);
    double unpacked = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      unpacked += (double) entry.getSize();
      // A part gets no more than it declared, so that the sum is a true limit.
      opened.parts.put(
          key(entry.getName()), () -> bounded(zip.getInputStream(entry), entry.getSize()));
    }
    if (unpacked > Limits.UNPACKED_BYTES) {
      zip.close();
      throw tooLarge(where);
    }
    return opened;
  }

  static ZipParts inMemory(Book.Bytes bytes, Location where) throws IOException {
    ZipParts opened = new ZipParts(null);
    long left = Limits.UNPACKED_BYTES;
    try (ZipInputStream in = new ZipInputStream(bytes.open(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] part = in.readNBytes(Math.toIntExact(left + 1));
        left -= part.length;
        if (left < 0) {
          throw tooLarge(where);
        }
        opened.parts.put(key(entry.getName()), () -> new ByteArrayInputStream(part));
      }
    }
    return opened;
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  Xml xml(String name) throws IOException {
    Book.Bytes part = parts.get(key(name));
    if (part == null) {
      throw new NoSuchFileException(name);
    }
    return new Xml(part.open());
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }

  private static RefusedException tooLarge(Location where) {
    return new RefusedException(
        TableFinding.FILE_UNPACKS_TOO_LARGE.at(where, Limits.UNPACKED_BYTES / Limits.MEGABYTE));
  }

  private static InputStream bounded(InputStream part, long declared) {
    // The XML reader takes single bytes only for the first few.
    return new FilterInputStream(part) {
      private long left = declared;

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        left -= Math.max(0, count);
        if (left < 0) {
          throw new ZipException("A part is larger than it declares");
        }
        return count;
      }
    };
  }

  private static String key(String name) {
    String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }
}
