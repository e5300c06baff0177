package org.rivalry.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rivalry.common.BadInputException;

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

  /** The experiment, if there is no error. */
  public Optional<Experiment> experiment() {
    return problems.stream().anyMatch(Problem::isError) ? Optional.empty() : draft;
  }

  /** The experiment, or else a {@link BadInputException} for the first error. */
  public Experiment orThrow(String file) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        throw new BadInputException(problem.placeIn(file), problem.cause(), problem.remedy());
      }
    }
    return draft.orElseThrow();
  }
}
