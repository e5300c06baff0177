package org.rivalry.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.toml.Change;

/**
 * What one fit found, as an experiment can take it over.
 *
 * @param name of what was fitted
 * @param startingDrive what brings the cycle into a display's range; empty if it is there already
 */
public record FittedValues(String name, Space space, Setup setup, OptionalDouble startingDrive) {

  private static final int DIGITS = 6;

  /**
   * What makes an experiment say these values, to six digits; nothing if it is of another model.
   */
  public List<Change> changes(Experiment experiment) {
    if (!experiment.setup().model().id().equals(setup.model().id())) {
      return List.of();
    }
    List<Change> changes = new ArrayList<>();
    if (!setup.paradigm().id().equals(experiment.setup().paradigm().id())) {
      changes.add(Change.paradigm(ModelLookup.nameOf(setup.paradigm())));
    }
    for (Parameter each : setup.adjustableParameters()) {
      boolean isTargetDrive = each.id().equals(setup.model().roles().targetDrive());
      if (space.ids().contains(each.id()) || space.equalDrives() && isTargetDrive) {
        double rounded =
            BigDecimal.valueOf(setup.get(each.id())).round(new MathContext(DIGITS)).doubleValue();
        changes.add(Change.parameter(each.id(), each.allowed().clamp(rounded)));
      } else if (isTargetDrive) {
        startingDrive.ifPresent(
            drive -> changes.add(Change.parameter(each.id(), each.allowed().clamp(drive))));
      }
    }
    return changes;
  }
}
