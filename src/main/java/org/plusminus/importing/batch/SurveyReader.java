package org.plusminus.importing.batch;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plusminus.air.survey.Method;
import org.plusminus.air.survey.SurveyFinding;
import org.plusminus.air.survey.SurveySamples;
import org.plusminus.finding.Location;
import org.plusminus.finding.RefusedException;
import org.plusminus.importing.table.Book;
import org.plusminus.importing.table.ImportLayout;
import org.plusminus.importing.table.InputTable;
import org.plusminus.importing.table.SheetCopy;
import org.plusminus.importing.table.TableFinding;
import org.plusminus.importing.table.TableRequest;
import org.plusminus.importing.table.Words;
import org.plusminus.setting.Settings;
import org.plusminus.text.Internal;

/**
 * Reads a survey's tables for its methods. Each method reads its part as a batch would. Every
 * method throws a {@link RefusedException} if a table as a whole cannot be read.
 */
@Internal
public final class SurveyReader {
  private final List<Method> methods;
  private final Settings settings;
  private final boolean ofElements;

  public SurveyReader(List<Method> methods, Settings settings) {
    this.methods = methods;
    refuseUnlessDistinct(methods);
    this.settings = settings;
    ofElements =
        methods.stream()
            .flatMap(method -> method.names().stream())
            .anyMatch(name -> Analyte.isSameElement(name, name));
  }

  /** Refuses methods that a table could not tell apart, or none at all. */
  public static void refuseUnlessDistinct(List<Method> methods) {
    if (methods.isEmpty()) {
      throw new RefusedException(SurveyFinding.METHODS_MISSING.with());
    }
    Set<String> taken = new HashSet<>();
    for (Method method : methods) {
      List<String> keys = method.names().stream().map(Words::key).toList();
      for (String name : method.names()) {
        if (taken.contains(Words.key(name))) {
          Location file = Location.ofFile(method.project().datasheet().source().name());
          throw new RefusedException(SurveyFinding.METHOD_TWICE.at(file, name));
        }
      }
      taken.addAll(keys);
    }
  }

  /** What the samples in this book may have, for the preview. */
  public TableRequest ofSamples(Book book) {
    SurveyColumns columns = columnsOf(book);
    try {
      return SurveyShape.of(book, ImportLayout.NONE, methods, columns).request();
    } catch (RefusedException toBeAssigned) {
      return columns.ofAll(methods.get(0));
    }
  }

  public TableRequest ofFieldData() {
    return new SurveyColumns(methods, settings, Set.of()).ofFieldData(methods.get(0));
  }

  /** Finds the samples in a book, and copies their sheet. */
  public SurveyTable samples(Book book, ImportLayout layout) {
    SurveyShape shape = SurveyShape.of(book, layout, methods, columnsOf(book));
    if (shape.parts().isEmpty()) {
      throw new RefusedException(TableFinding.TABLE_EMPTY.at(shape.table().location()));
    }
    return new SurveyTable(SheetCopy.of(book, shape.table()), shape.table().layout());
  }

  /** Finds the field data in a book, and copies its sheet. */
  public SurveyTable fieldData(Book book, ImportLayout layout) {
    InputTable table = new FieldData(book, layout, ofFieldData()).table();
    return new SurveyTable(SheetCopy.of(book, table), table.layout());
  }

  /** Whether the samples have flows and durations of their own. */
  public boolean isSampled(SurveyTable samples) {
    return FieldData.givesAll(shapeOf(samples).table());
  }

  public SurveySamples read(SurveyTable samples, Optional<SurveyTable> fieldData) {
    SurveyShape shape = shapeOf(samples);
    List<SurveyShape.Part> parts = shape.parts();
    List<Method> used = parts.stream().flatMap(part -> part.method().stream()).toList();
    Method lead = (used.isEmpty() ? methods : used).get(0);
    Optional<FieldData> field =
        fieldData.map(
            data ->
                new FieldData(
                    data.sheet().open(), data.layout(), shape.columns().ofFieldData(lead)));
    SurveyRows rows = new SurveyRows(shape, used, field);
    parts.forEach(part -> rows.add(samples.sheet().open(), part));
    return rows.finish();
  }

  private SurveyShape shapeOf(SurveyTable samples) {
    Book book = samples.sheet().open();
    return SurveyShape.of(book, samples.layout(), methods, columnsOf(book));
  }

  private SurveyColumns columnsOf(Book book) {
    return new SurveyColumns(methods, settings, ofElements ? Analyte.linesIn(book) : Set.of());
  }
}
