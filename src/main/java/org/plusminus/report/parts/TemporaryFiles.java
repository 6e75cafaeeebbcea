package org.plusminus.report.parts;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.util.TempFile;
import org.apache.poi.util.TempFileCreationStrategy;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.plusminus.finding.RefusedException;

/**
 * Keeps a streamed workbook's rows directly in the temporary folder. POI would make one subfolder
 * for all users of a computer, to which only the first of them may write.
 */
final class TemporaryFiles implements TempFileCreationStrategy {
  private TemporaryFiles() {}

  /** Closing it removes its temporary files. */
  static SXSSFWorkbook workbook() {
    TempFile.setTempFileCreationStrategy(new TemporaryFiles());
    return new SXSSFWorkbook();
  }

  @Override
  public File createTempFile(String prefix, String suffix) {
    try {
      return Files.createTempFile(folder(), prefix, suffix).toFile();
    } catch (IOException e) {
      throw new RefusedException(
          ReportFinding.TEMPORARY_FOLDER_UNUSABLE.with(folder().toString()), e);
    }
  }

  @Override
  public File createTempDirectory(String prefix) throws IOException {
    return Files.createTempDirectory(folder(), prefix).toFile();
  }

  private static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }
}
