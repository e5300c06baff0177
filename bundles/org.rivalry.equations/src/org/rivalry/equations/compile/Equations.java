package org.rivalry.equations.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.Expression;

/**
 * A model's mathematics, as it was written. Times are in the equations' own unit.
 *
 * @param start formulas of the parameters by variable, as those of the noise are
 * @param settings formulas of the parameters, for {@link #DEAD_BAND} and {@link #STEP}
 * @param continuous whether the slopes are free of jumps, if the author has said
 */
public record Equations(
    List<Definition> definitions,
    List<String> parameters,
    Map<String, Expression> start,
    Map<String, Expression> noise,
    Map<String, Expression> settings,
    Optional<Boolean> continuous,
    double timeUnitMs) {
  public static final int MAX_OPERATIONS = 3000;
  public static final int MAX_VARIABLES = 200;

  public static final String STIMULUS = "S";
  public static final String TIME = "t";
  public static final String LEAD = "lead";

  /** Quantities that are charted as the populations' net inputs, the mask's first. */
  public static final List<String> INPUTS = List.of("mask_input", "target_input");

  public static final String DEAD_BAND = "dead_band";
  public static final String STEP = "step";

  /** The equations of the variables, in the order of the state. */
  public List<Definition> changes() {
    return definitions.stream().filter(each -> each.kind() == Definition.Kind.CHANGE).toList();
  }

  public List<String> variables() {
    return changes().stream().map(Definition::name).toList();
  }

  public Optional<Definition> quantity(String name) {
    return definitions.stream()
        .filter(each -> each.kind() == Definition.Kind.QUANTITY && each.name().equals(name))
        .findFirst();
  }
}
