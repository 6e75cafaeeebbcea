package org.plusminus.finding;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The input gives no result. The findings say why, and at least one of them is an error. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Finding> findings;

  public RefusedException(Collection<Finding> findings) {
    this.findings = Finding.ranked(findings);
  }

  public RefusedException(Finding finding) {
    this(List.of(finding));
  }

  public RefusedException(Finding finding, Throwable cause) {
    super(cause);
    this.findings = List.of(finding);
  }

  /** Refuses with all of the findings if any of them is an error. */
  public static void throwOnError(Collection<Finding> findings) {
    if (Finding.anyError(findings)) {
      throw new RefusedException(findings);
    }
  }

  public List<Finding> findings() {
    return findings;
  }

  @Override
  public String getMessage() {
    return findings.stream()
        .map(finding -> finding.code() + " " + finding.where() + ": " + finding.message())
        .collect(Collectors.joining("\n"));
  }
}
