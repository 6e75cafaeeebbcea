package org.plusminus.ui.air.state;

import static org.plusminus.air.AirSettings.MODEL_OK;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.air.ModelData;
import org.plusminus.finding.SourceFile;
import org.plusminus.importing.air.ModelReader;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.FileKind;
import org.plusminus.ui.part.Preferences;

/**
 * Which Model Datasheet is in use: the built-in one, or the laboratory's own, which is remembered.
 * An opened report brings its own, for that report alone.
 */
public final class ModelChoice {
  static final ModelData NONE = new ModelData(SourceFile.NONE, false, Map.of(), Map.of());

  private static final String KEY = "air-model";

  private final Host host;
  private final AirInputs inputs;
  private final Sources sources;
  private final ObjectProperty<Text> problem = new SimpleObjectProperty<>(Text.EMPTY);
  private Optional<ModelData> usual = Optional.empty();
  private boolean begun;

  ModelChoice(Host host, AirInputs inputs, Sources sources) {
    this.host = host;
    this.inputs = inputs;
    this.sources = sources;
  }

  /**
   * Reads the Model Datasheet that the window remembers, or else the shipped one. Any thread may
   * call this.
   *
   * @throws org.plusminus.finding.RefusedException if the file cannot be read
   */
  @Internal
  public static ModelData usual(Preferences preferences) {
    return preferences.get(KEY).map(ModelReader::named).orElseGet(ModelReader::shipped);
  }

  /** The model in use, in words. */
  public ObservableValue<Text> name() {
    return inputs
        .model()
        .map(model -> model.map(this::nameOf).orElse(Text.of("workplace.model.absent")));
  }

  /** Why the remembered file could not be read. The built-in one never steps in unasked. */
  public ObservableValue<Text> problem() {
    return Bindings.createObjectBinding(
        () -> inputs.model().get().isPresent() ? Text.EMPTY : problem.get(),
        inputs.model(),
        problem);
  }

  public void chooseOwn() {
    host.dialogs()
        .chooseFile(Text.of("workplace.model.choose"), FileKind.WORKBOOK)
        .ifPresent(file -> use(Optional.of(file)));
  }

  public void useShipped() {
    use(Optional.empty());
  }

  /** Reads the remembered model, unless that has begun already. */
  void readOnce() {
    if (begun) {
      return;
    }
    begun = true;
    Optional<Path> own = host.preferences().get(KEY).map(Path::of);
    own.ifPresent(sources::add);
    host.work()
        .quietly(
            () -> read(own),
            model -> {
              usual = Optional.of(model);
              if (inputs.model().get().isEmpty()) {
                backToUsual();
              }
            },
            findings ->
                problem.set(
                    Text.of(
                        "workplace.model.unreadable",
                        own.map(Path::toString).orElse(""),
                        findings.get(0).meaning())));
  }

  /** Leaves a report's model behind. */
  void backToUsual() {
    inputs.model().set(usual);
  }

  private void use(Optional<Path> own) {
    host.work()
        .run(
            Text.of("workplace.model.reading"),
            progress -> read(own),
            model -> {
              host.preferences()
                  .put(KEY, own.map(file -> file.toAbsolutePath().toString()).orElse(""));
              own.ifPresent(sources::add);
              if (inputs.model().get().isEmpty()) {
                inputs.entries().type(MODEL_OK, "");
              }
              usual = Optional.of(model);
              backToUsual();
            },
            findings -> host.dialogs().refuse(Text.of("window.not-opened"), findings));
  }

  private Text nameOf(ModelData model) {
    boolean isUsual = usual.stream().allMatch(known -> known.source().equals(model.source()));
    if (!isUsual) {
      return Text.of("workplace.model.of-report", model.source().name());
    }
    return model.shipped()
        ? Text.of("workplace.model.shipped")
        : Text.of("workplace.model.own", model.source().name());
  }

  private static ModelData read(Optional<Path> own) {
    return own.map(ModelReader::read).orElseGet(ModelReader::shipped);
  }
}
