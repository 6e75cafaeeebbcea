package org.plusminus.ui.part;

import org.plusminus.text.Choice;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/** What a user can reply to a question. */
public enum Answer implements Choice {
  OK,
  SAVE,
  DISCARD,
  REPLACE,
  RETRY,
  SAVE_AS,
  SWITCH,
  RESTORE,
  LATER,
  CANCEL,
  @Internal
  IMPORT,
  @Internal
  COLUMNS,
  @Internal
  START_ANEW;

  @Override
  public Text label() {
    return labelUnder("window.answer");
  }
}
