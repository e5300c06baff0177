package org.rivalry.engine;

import java.util.List;
import java.util.Optional;

/**
 * A way to run the experiment, on any model. A plug-in lists its own under the extension point
 * {@code org.rivalry.extensions.paradigms}.
 */
public interface Paradigm {
  /** Its name in files and commands. */
  String id();

  /** Its name for people. */
  String title();

  /** The parameters that it fixes or ties, for a model whose parameters have these roles. */
  List<Constraint> constraints(Roles roles);

  /**
   * Whether, in the default {@link #schedule}, the target starts suppressed and a trial ends when
   * it first breaks through. To learn what a trial yields, ask {@link Setup#yields}.
   */
  default boolean endsAtBreakthrough() {
    return false;
  }

  /**
   * Its own parameters, which a {@link Setup} has after the model's.
   *
   * @throws BadInputException if it cannot run on this model
   */
  default List<Parameter> parameters(Model model) {
    return List.of();
  }

  /**
   * Its phases at a setup's values. By default the target falls at the setup's rate while it is
   * reported seen and rises while not, or is steady if the paradigm fixes that rate at 0.
   *
   * @throws BadInputException if the values give no schedule
   */
  default Schedule schedule(Setup setup) {
    String rate = setup.model().roles().rate();
    return setup.rate() == 0
            && !endsAtBreakthrough()
            && setup.constraintOn(rate).equals(Optional.of(new Constraint.Fixed(rate, 0)))
        ? Schedule.of(Phase.of("steady", new Target.Steady(setup.fullContrast())))
        : Schedule.tracking(setup.rate(), endsAtBreakthrough());
  }

  /** The text that it was read from; empty for a paradigm in Java. It tells apart two of one id. */
  default String text() {
    return "";
  }
}
