package org.plusminus.report.equivalence;

import org.plusminus.report.study.Part;
import org.plusminus.report.study.Study;
import org.plusminus.setting.Setting;
import org.plusminus.setting.Settings;
import org.plusminus.text.Text;

/** What only a person can state. None of it changes a result. */
final class Statements {
  static final Setting<String> PRINCIPLE = Setting.text("mcerts.setting.principle");
  static final Setting<String> SCOPE = Setting.text("mcerts.setting.scope");
  static final Setting<String> CONDITIONS = Setting.text("mcerts.setting.conditions");
  static final Setting<String> UNCERTAINTY_SOURCES =
      Setting.text("mcerts.setting.uncertainty-sources");
  static final Setting<String> LABORATORIES = Setting.text("mcerts.setting.laboratories");
  static final Setting<String> LABORATORY_TESTS = Setting.text("mcerts.setting.laboratory-tests");
  static final Setting<String> SITES = Setting.text("mcerts.setting.site-description");
  static final Setting<String> EQUIPMENT = Setting.text("mcerts.setting.equipment");
  static final Setting<String> WHY_ONE_REFERENCE = Setting.text("mcerts.setting.why-one-reference");
  static final Setting<String> WHY_FEW_UK_CAMPAIGNS =
      Setting.text("mcerts.setting.why-few-uk-campaigns");
  static final Setting<String> RESTRICTIONS = Setting.text("mcerts.setting.restrictions");
  static final Setting<String> APPLICANT = Setting.text("mcerts.setting.applicant");
  static final Setting<String> CANDIDATE_METHOD = Setting.text("mcerts.setting.candidate-method");
  static final Setting<String> CONTACT = Setting.text("mcerts.setting.laboratory-contact");

  static final Study.SettingGroup GROUP =
      Study.SettingGroup.of(
          Text.of("mcerts.statements"),
          APPLICANT,
          CANDIDATE_METHOD,
          CONTACT,
          PRINCIPLE,
          SCOPE,
          CONDITIONS,
          UNCERTAINTY_SOURCES,
          LABORATORIES,
          LABORATORY_TESTS,
          SITES,
          EQUIPMENT,
          WHY_ONE_REFERENCE,
          WHY_FEW_UK_CAMPAIGNS,
          RESTRICTIONS);

  private Statements() {}

  static Part room(Setting<String> statement, Settings settings) {
    return new Part.Room(statement.help(), settings.stored(statement));
  }
}
