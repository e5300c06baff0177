package org.rivalry.experiment;

import java.util.List;
import org.rivalry.engine.Paradigm;
import org.rivalry.experiment.internal.TomlText;

/** The changes that edit a file's {@code [plan]}. */
public final class PlanChanges {
  /** The section's name, with which the key of each of its problems begins. */
  public static final String SECTION = "plan";

  private PlanChanges() {}

  public static Change remove() {
    return new Change(List.of(SECTION), "");
  }

  public static Change design(Plan.Design design) {
    return new Change(List.of(SECTION, "design"), TomlText.string(design.id()));
  }

  public static Change rates(List<Double> rates) {
    return new Change(
        List.of(SECTION, "rates"), TomlText.list(rates.stream().map(TomlText::number)));
  }

  public static Change setting(PlanSetting setting, double value) {
    return new Change(List.of(SECTION, setting.key()), setting.toml(value));
  }

  public static Change paradigm(Plan.Side side, Paradigm paradigm) {
    return new Change(List.of(SECTION, side.id(), Axis.PARADIGM), TomlText.string(paradigm.id()));
  }

  public static Change parameter(Plan.Side side, String id, double value) {
    return new Change(List.of(SECTION, side.id(), id), TomlText.number(value));
  }

  /** Gives a condition the experiment's own value of a parameter, or its own paradigm. */
  public static Change reset(Plan.Side side, String name) {
    return new Change(List.of(SECTION, side.id(), name), "");
  }
}
