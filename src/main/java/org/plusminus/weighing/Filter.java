package org.plusminus.weighing;

import java.util.List;
import java.util.OptionalDouble;
import org.plusminus.finding.Location;

/**
 * One filter, weighed by the pilot, by one participant, and by the pilot again.
 *
 * @param row tells it from all others of the comparison
 * @param material empty if it is not given, as is the level
 * @param loading the mass of the particulate matter on it
 * @param pilot the masses before dispatch and after return, as far as they are given
 * @param weighings the participant's, in their order
 */
public record Filter(
    int row,
    String laboratory,
    String code,
    Kind kind,
    String material,
    String level,
    OptionalDouble loading,
    List<Double> pilot,
    List<Double> weighings,
    boolean leftOut,
    Location where) {
  public Filter {
    pilot = List.copyOf(pilot);
    weighings = List.copyOf(weighings);
  }

  boolean isComplete() {
    return pilot.size() == 2 && weighings.size() >= 2;
  }

  List<Double> lastTwo() {
    return weighings.subList(weighings.size() - 2, weighings.size());
  }
}
