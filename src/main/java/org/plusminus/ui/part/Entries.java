package org.plusminus.ui.part;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.plusminus.finding.Finding;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;

/**
 * What stands in a page's fields: the user's values over those of the imported file. The two are
 * kept apart, so that one file's values never pass for the next one's. Text that was not understood
 * is kept as well.
 */
public final class Entries {
  private final UnaryOperator<Settings> implied;
  private final ObjectProperty<State> state = new SimpleObjectProperty<>();
  private final List<Consumer<Setting<?>>> guides = new ArrayList<>();
  private Settings fromFile = Settings.NONE;

  /** Text that does not suit its setting, and why. */
  public record Problem(String typed, Finding finding) {}

  /**
   * @param given what the user set
   * @param values what is in force; a setting with a problem has no value here
   */
  public record State(Settings given, Settings values, Map<Setting<?>, Problem> problems) {}

  public Entries() {
    this(UnaryOperator.identity());
  }

  /**
   * @param implied adds the values that follow from others unless they are given
   */
  public Entries(UnaryOperator<Settings> implied) {
    this.implied = implied;
    update(Settings.NONE, Map.of());
  }

  public ObservableValue<State> state() {
    return state;
  }

  public Settings values() {
    return state.get().values();
  }

  public Settings given() {
    return state.get().given();
  }

  /** Something that follows from the values in force. */
  public <T> ObservableValue<T> derived(Function<Settings, T> rule) {
    return state.map(now -> rule.apply(now.values()));
  }

  public Optional<Problem> problem(Setting<?> setting) {
    return Optional.ofNullable(state.get().problems().get(setting));
  }

  public <T> void set(Setting<T> setting, T value) {
    type(setting, setting.store(value));
  }

  /** Takes a field's text. With a blank, the file's value or the default holds again. */
  public void type(Setting<?> setting, String text) {
    Map<Setting<?>, Problem> problems = new HashMap<>(state.get().problems());
    problems.remove(setting);
    Settings given = given().without(setting);
    try {
      given = given.withTyped(setting, text);
    } catch (RefusedException refusal) {
      problems.put(setting, new Problem(text, refusal.findings().get(0)));
    }
    update(given, problems);
  }

  /** Takes another file's values. Of the user's entries, only those that are to be kept stay. */
  public void adopt(Settings file, Collection<Setting<?>> kept) {
    Map<Setting<?>, Problem> problems = new HashMap<>(state.get().problems());
    problems.keySet().retainAll(kept);
    fromFile = file;
    update(only(given(), kept), problems);
  }

  /** Starts afresh. */
  public void reset(Settings file, Settings given) {
    fromFile = file;
    update(given, Map.of());
  }

  /** Leads the user to the field of a setting, which says so if it lacks a value. */
  public void leadTo(Setting<?> setting) {
    for (int i = 0; i < guides.size(); i++) {
      guides.get(i).accept(setting);
    }
  }

  /** Guides are called in the order of their adding, so a page can first show the field's tab. */
  public void onLead(Consumer<Setting<?>> guide) {
    guides.add(guide);
  }

  /** Those of the values that belong to the wanted settings. */
  public static Settings only(Settings values, Collection<Setting<?>> wanted) {
    return values.only(wanted);
  }

  private void update(Settings given, Map<Setting<?>, Problem> problems) {
    Settings values = given.over(fromFile);
    for (Setting<?> unreadable : problems.keySet()) {
      values = values.without(unreadable);
    }
    state.set(new State(given, implied.apply(values), Map.copyOf(problems)));
  }
}
