package org.plusminus.importing.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;

/** An Excel 97-2003 workbook, read from POI's stream of records. */
final class XlsContent implements Book.Content {
  /** The format numbers its fonts 0, 1, 2, 3, 5 and so on. */
  private static final int SKIPPED_FONT = 4;

  private final POIFSFileSystem container;
  private final String stream;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Styles styles = new Styles();
  private SSTRecord strings = new SSTRecord();

  private XlsContent(POIFSFileSystem container, Location where) throws IOException {
    this.container = container;
    try {
      stream = HSSFWorkbook.getWorkbookDirEntryName(container.getRoot());
    } catch (OldExcelFormatException e) {
      throw new RefusedException(TableFinding.FILE_FORMAT_UNSUPPORTED.at(where, "Excel 5/95"), e);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(TableFinding.FILE_NOT_A_TABLE.at(where), e);
    }
    try (InputStream in = openStream()) {
      readGlobals(new RecordFactoryInputStream(in, false), where.file());
    } catch (EncryptedDocumentException e) {
      throw new RefusedException(TableFinding.FILE_ENCRYPTED.at(where), e);
    }
  }

  /** An encrypted .xlsx package comes in the same container. */
  static Book.Content open(Path file, Location where) throws IOException {
    // From a stream: a file that is mapped into memory would stay locked on Windows.
    try (InputStream in = Files.newInputStream(file)) {
      POIFSFileSystem container = new POIFSFileSystem(in);
      if (!XlsxEncryption.isUsedBy(container)) {
        return new XlsContent(container, where);
      }
      try (container) {
        return new XlsxContent(where.file(), XlsxEncryption.decrypt(container, where));
      }
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  Styles styles() {
    return styles;
  }

  RichText sharedString(int index) {
    UnicodeString text = strings.getString(index);
    List<RichText.Run> runs = new ArrayList<>();
    int end = text.getString().length();
    for (int i = text.getFormatRunCount() - 1; i >= 0; i--) {
      FormatRun run = text.getFormatRun(i);
      int start = Math.min(run.getCharacterPos(), end);
      runs.add(0, new RichText.Run(start, end, styles.isStruckFont(run.getFontIndex())));
      end = start;
    }
    return new RichText(text.getString(), runs);
  }

  InputStream openStream() throws IOException {
    return container.createDocumentInputStream(stream);
  }

  @Override
  public void close() throws IOException {
    container.close();
  }

  private void readGlobals(RecordFactoryInputStream records, String file) {
    int fonts = 0;
    List<BoundSheetRecord> bound = new ArrayList<>();
    for (Object record = records.nextRecord();
        !(Objects.requireNonNull(record) instanceof EOFRecord);
        record = records.nextRecord()) {
      if (record instanceof FontRecord font) {
        styles.defineFont(fonts < SKIPPED_FONT ? fonts : fonts + 1, font.isStruckout());
        fonts++;
      } else if (record instanceof FormatRecord format) {
        styles.defineFormat(format.getIndexCode(), format.getFormatString());
      } else if (record instanceof ExtendedFormatRecord style) {
        styles.addStyle(style.getFormatIndex(), style.getFontIndex());
      } else if (record instanceof SSTRecord table) {
        strings = table;
      } else if (record instanceof DateWindow1904Record window && window.getWindowing() == 1) {
        styles.countDaysFrom1904();
      } else if (record instanceof BoundSheetRecord sheet) {
        bound.add(sheet);
      }
    }
    List<BoundSheetRecord> inStream = List.of(BoundSheetRecord.orderByBofPosition(bound));
    for (BoundSheetRecord sheet : bound) {
      Location where = new Location(file, sheet.getSheetname(), "");
      int substream = inStream.indexOf(sheet) + 1;
      boolean hidden = sheet.isHidden() || sheet.isVeryHidden();
      sheets.add(new Sheet(where, hidden, () -> new XlsRows(where, this, substream)));
    }
  }
}
