package org.plusminus.air;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.plusminus.finding.RefusedException;
import org.plusminus.setting.Setting;
import org.plusminus.setting.TypedNumber;
import org.plusminus.text.Digits;
import org.plusminus.text.Text;

/**
 * The choice of coverage factor, written as a number or as {@code dof}.
 *
 * @param fixed the factor; empty for Student's t at 95 % and the effective degrees of freedom
 */
public record Coverage(OptionalDouble fixed) implements Setting.Worded {
  public static final Coverage USUAL = of(1.96);
  public static final Coverage FROM_DEGREES_OF_FREEDOM = new Coverage(OptionalDouble.empty());

  private static final String DOF = "dof";

  public static Coverage of(double k) {
    return new Coverage(OptionalDouble.of(k));
  }

  static Coverage parse(String typed) {
    if (typed.strip().equalsIgnoreCase(DOF)) {
      return FROM_DEGREES_OF_FREEDOM;
    }
    double k = TypedNumber.parse(typed).orElse(0);
    if (k <= 0) {
      throw new RefusedException(SampleFinding.COVERAGE_INVALID.with(typed));
    }
    return of(k);
  }

  @Override
  public Text words() {
    return fixed.isPresent()
        ? Text.literal(Digits.AS_GIVEN.of(fixed.getAsDouble()))
        : Text.of("air.coverage.dof");
  }

  @Override
  public String toString() {
    return fixed.isPresent()
        ? BigDecimal.valueOf(fixed.getAsDouble()).stripTrailingZeros().toPlainString()
        : DOF;
  }
}
