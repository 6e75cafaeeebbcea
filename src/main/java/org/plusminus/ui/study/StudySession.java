package org.plusminus.ui.study;

import java.util.List;
import java.util.function.Consumer;
import org.plusminus.report.study.Outcome;
import org.plusminus.report.study.Study;
import org.plusminus.text.Text;
import org.plusminus.ui.page.Host;
import org.plusminus.ui.part.Words;

/** Everything behind a study's page, which its views bind to. */
record StudySession(Host host, StudyInputs inputs, Evaluation evaluation, StudyFiles files) {
  static StudySession of(Study study, Host host, Consumer<Runnable> leave) {
    StudyInputs inputs = new StudyInputs(study);
    Evaluation evaluation = new Evaluation(inputs, host.work());
    return new StudySession(
        host, inputs, evaluation, new StudyFiles(inputs, evaluation, host, leave));
  }

  Study study() {
    return inputs.study();
  }

  /** Asks for the reason, without which nothing is left out. */
  void leaveOut(List<Integer> rows) {
    host.dialogs()
        .askForWords(
            Text.of("study.page.leave-out.title"),
            Text.of("study.page.leave-out.prompt", rows.size()))
        .ifPresent(reason -> inputs.edit(inputs.project().leavingOut(rows, reason)));
  }

  void takeIn(List<Integer> rows) {
    inputs.edit(inputs.project().leavingOut(rows, ""));
  }

  void accept(List<Outcome.Proposal> proposals) {
    inputs.edit(inputs.project().accepting(proposals, Words.language().get()));
  }
}
