package org.rivalry.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;

/**
 * What was found in an experiment file.
 *
 * @param draft the experiment with every faulty value left at its default, for a form to show;
 *     empty if the text is not TOML, or its format, model or paradigm is not known
 * @param problems in the order of the text
 */
public record Reading(Optional<Experiment> draft, List<Problem> problems) {
  public Reading {
    problems = problems.stream().sorted(Comparator.comparingInt(Problem::offset)).toList();
  }

  /** The errors and warnings, without the notes. */
  public List<Problem> faults() {
    return problems.stream().filter(each -> each.severity() != Problem.Severity.NOTE).toList();
  }

  /** The experiment, unless an error {@link #blocksAll}. */
  public Optional<Experiment> experiment() {
    return problems.stream().anyMatch(this::blocksAll)
        ? Optional.empty()
        : Optional.of(orThrow("the experiment"));
  }

  /**
   * The experiment, or else a {@link BadInputException} for the first error that {@link
   * #blocksAll}.
   */
  public Experiment orThrow(String file) {
    for (Problem problem : problems) {
      if (blocksAll(problem)) {
        throw problem.asException(file);
      }
    }
    Experiment experiment = draft.orElseThrow();
    for (Problem problem : problems) {
      if (problem.isError()) {
        experiment =
            experiment.withFault(
                problem.section(),
                new Experiment.Fault(problem.placeIn(file), problem.cause(), problem.remedy()));
      }
    }
    return experiment;
  }

  /** Whether a problem is an error in what every task needs, and not in the section of one. */
  public boolean blocksAll(Problem problem) {
    return problem.isError()
        && (problem.section().equals(SimulationKeys.SECTION)
            || draft.filter(each -> each.has(problem.section())).isEmpty());
  }
}
