package org.rivalry.statistics.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.statistics.inference.Findings;

/** The figures of a study's means. */
public final class StudyFigures {
  private StudyFigures() {}

  /** The one that goes with the answer. It draws only what is tested, and is one row high. */
  public static Optional<Figure> lead(Findings findings) {
    return InteractionFigure.of(findings).stream()
        .findFirst()
        .or(() -> GroupFigures.lead(findings.study()));
  }

  /** All the others. */
  public static List<Figure> means(Findings findings) {
    String lead = lead(findings).map(Figure::name).orElse("");
    return Stream.concat(
            InteractionFigure.of(findings).stream(), GroupFigures.of(findings.study()).stream())
        .filter(figure -> !figure.name().equals(lead))
        .toList();
  }
}
