package org.plusminus.weighing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.plusminus.stats.DoubleGrubbs;
import org.plusminus.stats.Grubbs;
import org.plusminus.stats.Mandel;

/** Sets statistics beside their critical values, which most levels share and are slow to find. */
final class Criticals {
  private static final Map<List<Object>, Statistic> KNOWN = new ConcurrentHashMap<>();

  private Criticals() {}

  static Statistic h(double value, int p) {
    return beside(value, List.of("h", p), alpha -> Mandel.criticalH(p, alpha));
  }

  static Statistic k(double value, int p, int n) {
    return beside(value, List.of("k", p, n), alpha -> Mandel.criticalK(p, n, alpha));
  }

  static Statistic cochran(double value, int p, int n) {
    return beside(value, List.of("C", p, n), alpha -> Mandel.criticalCochran(p, n, alpha));
  }

  static Statistic grubbs(double value, int p) {
    return beside(value, List.of("G", p), alpha -> Grubbs.critical(p, alpha));
  }

  static Statistic doubleGrubbs(double value, int p) {
    return beside(value, List.of("G2", p), alpha -> DoubleGrubbs.critical(p, alpha));
  }

  private static Statistic beside(double value, List<Object> key, DoubleUnaryOperator critical) {
    Statistic known =
        KNOWN.computeIfAbsent(
            key,
            unused -> new Statistic(0, critical.applyAsDouble(0.05), critical.applyAsDouble(0.01)));
    return new Statistic(value, known.five(), known.one());
  }
}
