package org.plusminus.importing.air;

import org.plusminus.air.Datasheet;
import org.plusminus.air.Procedure;
import org.plusminus.importing.table.Book;
import org.plusminus.setting.Settings;
import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** The datasheets that ship with the program. Each has all that a result needs. */
public enum Example implements Choice {
  BENZENE(Procedure.EXTRACTION),
  CADMIUM(Procedure.METALS),
  SIMULATED_THERMODESORPTION(Procedure.THERMODESORPTION),
  SIMULATED_EXTRACTION(Procedure.EXTRACTION),
  SIMULATED_METALS(Procedure.METALS),
  @Internal
  CADMIUM_CURVED(Procedure.METALS),
  @Internal
  SIMULATED_DUST(Procedure.GRAVIMETRY),
  @Internal
  ETHYLENE_OXIDE(Procedure.EXTRACTION);

  private final Procedure procedure;

  Example(Procedure procedure) {
    this.procedure = procedure;
  }

  @Override
  public Text label() {
    return labelUnder("reading.example");
  }

  public Procedure procedure() {
    return procedure;
  }

  /** Its workbook, for showing the cell of a finding. */
  public Book open() {
    return Book.shipped("examples/" + id() + ".xlsx");
  }

  public Datasheet read() {
    try (Book book = open()) {
      return DatasheetReader.read(book, Settings.NONE);
    }
  }
}
