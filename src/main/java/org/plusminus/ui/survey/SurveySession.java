package org.plusminus.ui.survey;

import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.plusminus.importing.batch.SurveyTable;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.Controls;

/** Everything behind the Survey page, which its views bind to. */
record SurveySession(
    Host host,
    SurveyInputs inputs,
    Methods methods,
    SurveyCalculation calculation,
    SurveyFiles files,
    ObjectProperty<SurveyTab> tab) {

  static SurveySession of(Host host, Consumer<Runnable> leave) {
    SurveyInputs inputs = new SurveyInputs();
    Methods methods = new Methods(host, inputs);
    SurveyCalculation calculation = new SurveyCalculation(inputs, host.work());
    SurveyFiles files = new SurveyFiles(inputs, methods, calculation, host, leave);
    files.clear();
    return new SurveySession(
        host, inputs, methods, calculation, files, new SimpleObjectProperty<>(SurveyTab.RESULTS));
  }

  /** Null while there is no such table. */
  ObservableValue<SurveyTable> table(Slot slot) {
    return inputs.tables().present().map(tables -> slot.in(tables).orElse(null));
  }

  Button importButton(String id) {
    return Controls.button(
        id,
        Text.of("survey.import"),
        Text.of("survey.import.help"),
        Feather.DOWNLOAD,
        files::chooseSamples);
  }

  void startTyping() {
    files.type(() -> tab.set(SurveyTab.SAMPLES));
  }
}
