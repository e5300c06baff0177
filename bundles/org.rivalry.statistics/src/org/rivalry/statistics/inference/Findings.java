package org.rivalry.statistics.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Study;

/**
 * A study's design, and the tests of each measure, which are made when they are first asked for.
 */
public final class Findings {
  private final Study study;
  private final Design design;
  private final Map<String, MeasureAnova> anovas = new ConcurrentHashMap<>();
  private final Map<List<String>, List<Comparison>> comparisons = new ConcurrentHashMap<>();

  public Findings(Study study) {
    this.study = study;
    design = new Design(study);
  }

  public Study study() {
    return study;
  }

  public Design design() {
    return design;
  }

  /** Whether there are levels to compare, and more than one participant to compare them over. */
  public boolean canTest() {
    return !design.factors().isEmpty() && design.participants().size() > 1;
  }

  public MeasureAnova anova(Measure measure) {
    return anovas.computeIfAbsent(
        measure.key(), first -> MeasureAnova.of(measure, design.tested(), design.participants()));
  }

  /** Every pair of levels as people are shown them, with a control as the one compared against. */
  public List<Comparison> controlFirst(Allocation factor, Measure measure) {
    List<Level> ordered = factor.factor().ordered();
    return ordered.equals(factor.factor().levels())
        ? comparisons(factor, measure)
        : Comparison.of(factor, measure, ordered);
  }

  /** Every pair of levels in their natural order, which files keep. */
  public List<Comparison> comparisons(Allocation factor, Measure measure) {
    return comparisons.computeIfAbsent(
        List.of(factor.factor().name(), measure.key()),
        first -> Comparison.of(factor, measure, factor.factor().levels()));
  }

  /** Each participant's value in a cell. Whoever the ANOVA leaves out is left out here too. */
  public Map<String, Double> values(Measure measure, Level cell) {
    MeasureAnova anova = anova(measure);
    boolean asAnova = design.described() == design.tested() && !anova.effects().isEmpty();
    Map<String, Double> values = new LinkedHashMap<>();
    cell.participants()
        .forEach(
            (name, tally) -> {
              double value = measure.of(tally);
              if (!Double.isNaN(value) && !(asAnova && anova.leftOut().containsKey(name))) {
                values.put(name, value);
              }
            });
    return values;
  }

  /** Of those values. */
  public Summary summary(Measure measure, Level cell) {
    return Summary.of(values(measure, cell).values().stream().mapToDouble(each -> each).toArray());
  }

  /** What to doubt in the design, and whom the tests of the leading measures leave out. */
  public List<CharSequence> warnings() {
    List<CharSequence> warnings = new ArrayList<>(design.warnings());
    Map<String, List<String>> measuresByWho = new LinkedHashMap<>();
    for (Measure measure : canTest() ? study.leadingMeasures() : List.<Measure>of()) {
      for (String omission : omissions(measure)) {
        measuresByWho.computeIfAbsent(omission, first -> new ArrayList<>()).add(measure.noun());
      }
    }
    measuresByWho.forEach(
        (omission, nouns) -> warnings.add("For the " + Apa.series(nouns) + ", " + omission + "."));
    return warnings;
  }

  private List<String> omissions(Measure measure) {
    List<String> omissions = new ArrayList<>();
    MeasureAnova anova = anova(measure);
    if (!anova.leftOut().isEmpty() && !anova.effects().isEmpty()) {
      omissions.add("the ANOVA leaves out " + anova.whoIsLeftOut());
    }
    for (Allocation each : design.factors()) {
      List<String> names =
          comparisons(each, measure).stream()
              .flatMap(pair -> pair.leftOut().stream())
              .distinct()
              .toList();
      if (!names.isEmpty()) {
        omissions.add(
            "the t tests of %s leave out %s where they have no value"
                .formatted(each.factor().noun(), Apa.series(names)));
      }
    }
    return omissions;
  }
}
