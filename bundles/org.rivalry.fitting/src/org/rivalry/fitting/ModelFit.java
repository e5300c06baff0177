package org.rivalry.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.toml.Change;

/**
 * One model, with one choice of free parameters, fitted to the group and to each of its parts.
 *
 * @param label the model and its free parameters
 * @param independent how many of the group's goals it can set apart from each other
 */
public record ModelFit(
    String label, Space space, int independent, Fitted group, List<Fitted> parts) {
  private static final int APPLIED_DIGITS = 6;

  /** The group, then the parts. */
  public List<Fitted> all() {
    return Stream.concat(Stream.of(group), parts.stream()).toList();
  }

  /** The parts' losses together; NaN if there are no parts, or one has no fit. */
  public double partsLoss() {
    return parts.isEmpty() ? Double.NaN : parts.stream().mapToDouble(Fitted::loss).sum();
  }

  /** What makes an experiment of the same model say what one of the fits found, to six digits. */
  public List<Change> changes(Fitted fitted, Experiment experiment) {
    Setup setup = space.setup(fitted.values());
    List<Change> changes = new ArrayList<>();
    if (!setup.paradigm().id().equals(experiment.setup().paradigm().id())) {
      changes.add(Change.paradigm(setup.paradigm().id()));
    }
    for (Parameter each : setup.adjustableParameters()) {
      if (space.ids().contains(each.id())
          || space.equalDrives() && each.id().equals(setup.model().roles().targetDrive())) {
        double rounded =
            BigDecimal.valueOf(setup.get(each.id()))
                .round(new MathContext(APPLIED_DIGITS))
                .doubleValue();
        changes.add(Change.parameter(each.id(), each.allowed().clamp(rounded)));
      } else if (each.id().equals(setup.model().roles().targetDrive())) {
        fitted
            .startingDrive()
            .ifPresent(
                drive -> changes.add(Change.parameter(each.id(), each.allowed().clamp(drive))));
      }
    }
    return changes;
  }
}
