package org.rivalry.explore.levelt;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;

/**
 * A model in plain rivalry, with one drive swept and then both.
 *
 * @param rivalry the parameters with no ramp and equal populations; the mask's drive is the centre
 * @param unequal the target's drive on either side of the mask's, as far as the percept alternates
 * @param joint both drives from half to twice the mask's, or nearer to it if few of those alternate
 */
public record Levelt(Setup rivalry, List<Alternation> unequal, List<Alternation> joint) {
  private static final int STEPS_A_SIDE = 4;

  /** How far from equal the drives may be, as a share; the first that alternates is taken. */
  private static final double[] RELATIVE_SPANS = {0.3, 0.2, 0.1, 0.05, 0.02, 0.01};

  /**
   * A sweep ends before one population's periods are this many times as long as at equal drives.
   */
  private static final double LONGEST = 4;

  /** Whatever the setup's paradigm, its values are run as plain rivalry. */
  public static Levelt of(Setup setup, Simulation simulation, Progress progress) {
    return of(setup, simulation, Workers.allCores(), progress);
  }

  /** With so many threads for noisy trials. */
  public static Levelt of(Setup setup, Simulation simulation, int threads, Progress progress) {
    Setup plain = Setup.of(setup.model(), StandardParadigm.RIVALRY);
    for (Parameter each : plain.adjustableParameters()) {
      plain = plain.with(each.id(), setup.get(each.id()));
    }
    Setup rivalry = plain;
    Simulation whole = simulation.withReports(0);
    double mask = rivalry.get(rivalry.model().roles().maskDrive());
    DoubleFunction<Alternation> atTarget =
        target -> Alternation.of(rivalry, whole, mask, Numbers.tidy(target), threads, progress);
    progress.starting("Varying one drive");
    double equalMs = atTarget.apply(mask).targetMs();
    DoublePredicate moderate =
        target -> {
          Alternation point = atTarget.apply(target);
          return Math.max(point.maskMs(), point.targetMs()) < LONGEST * equalMs;
        };
    double span =
        Arrays.stream(RELATIVE_SPANS)
            .filter(each -> moderate.test(mask * (1 - each)) && moderate.test(mask * (1 + each)))
            .findFirst()
            .orElse(RELATIVE_SPANS[2]);
    progress.reached(0.3);
    List<Alternation> unequal = sweep(step -> atTarget.apply(mask * (1 + span * step)));
    progress.starting("Varying both drives");
    progress.reached(0.65);
    DoubleFunction<Alternation> atOctave =
        octave -> {
          double both = Numbers.tidy(mask * StrictMath.pow(2, octave));
          return Alternation.of(rivalry, whole, both, both, threads, progress);
        };
    List<Alternation> joint = sweep(atOctave);
    long alternating = joint.stream().filter(Alternation::alternates).count();
    if (alternating > 0 && alternating < Criteria.FEWEST_STRENGTHS) {
      joint = sweep(step -> atOctave.apply(step / STEPS_A_SIDE));
    }
    return new Levelt(rivalry, unequal, joint);
  }

  public List<Proposition> propositions() {
    return Stream.concat(Criteria.unequal(unequal).stream(), Stream.of(Criteria.joint(joint)))
        .toList();
  }

  /** The verdicts in a sentence. */
  public String summary() {
    return Arrays.stream(Proposition.Verdict.values())
        .flatMap(
            verdict -> {
              List<String> numbers =
                  propositions().stream()
                      .filter(each -> each.verdict() == verdict)
                      .map(each -> String.valueOf(each.number()))
                      .toList();
              return numbers.isEmpty()
                  ? Stream.<String>empty()
                  : Stream.of(verdict.id() + ": " + String.join(", ", numbers));
            })
        .collect(Collectors.joining("; ", "Propositions ", "."));
  }

  public Table verdictTable() {
    Table.Builder table =
        Table.named("levelt", "Levelt's propositions")
            .column("proposition", "Proposition")
            .column("statement", "Statement")
            .column("verdict", "Verdict")
            .column("evidence", "Evidence");
    propositions()
        .forEach(
            each ->
                table.row(each.number(), each.statement(), each.verdict().id(), each.evidence()));
    return table.build();
  }

  public Table sweepTable() {
    Table.Builder table =
        Table.named("levelt-sweeps", "Rivalry at each pair of drives")
            .column("varied", "Varied")
            .column("mask_drive", "First image's drive")
            .column("target_drive", "Second image's drive")
            .column("dominance_ms", "Second image seen", Column.Kind.NUMBER, "ms")
            .column("suppression_ms", "First image seen", Column.Kind.NUMBER, "ms")
            .column("predominance", "Second image's predominance", Column.Kind.SHARE)
            .column("alternations_per_min", "Alternations per minute", Column.Kind.NUMBER);
    for (String varied : List.of("target", "both")) {
      for (Alternation each : varied.equals("both") ? joint : unequal) {
        table.row(
            varied,
            each.maskDrive(),
            each.targetDrive(),
            each.targetMs(),
            each.maskMs(),
            each.predominance(),
            each.switchesPerMinute());
      }
    }
    return table.build();
  }

  /** At even steps from -1 to 1. */
  private static List<Alternation> sweep(DoubleFunction<Alternation> at) {
    return IntStream.rangeClosed(-STEPS_A_SIDE, STEPS_A_SIDE)
        .mapToObj(i -> at.apply((double) i / STEPS_A_SIDE))
        .toList();
  }
}
