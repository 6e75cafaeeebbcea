package org.plusminus.finding;

import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** What can go wrong in the program and not in its input. */
public enum ProgramFinding implements FindingKind {
  OUT_OF_MEMORY,
  INTERNAL_ERROR;

  /** Logs a failure that nobody expected, and words it for the user. */
  public static Finding of(Throwable failure, Path logFolder) {
    LoggerFactory.getLogger(ProgramFinding.class).error("Unexpected failure", failure);
    return failure instanceof OutOfMemoryError
        ? OUT_OF_MEMORY.with()
        : INTERNAL_ERROR.with(logFolder.toString());
  }

  @Override
  public String bundle() {
    return "common";
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
