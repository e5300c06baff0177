package org.rivalry.statistics.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Study;

/** Which of a study's factors can be tested, and which of those together. */
public final class Design {
  private static final int MOST_LEVELS = 30;
  private static final int MOST_CROSSED = 3;
  private static final int MOST_CELLS = 400;

  /** What a person seldom has two of. */
  private static final Pattern TRAIT =
      Pattern.compile("(?i)(.*[_ ])?(group|sex|gender|diagnosis|cohort|population)");

  private static final KeyRef WHERE = KeyRef.to("data.where");

  private final Study study;
  private final List<String> participants;
  private final List<Allocation> factors = new ArrayList<>();
  private final List<CharSequence> warnings = new ArrayList<>();
  private final CrossedFactors described;
  private final CrossedFactors tested;

  Design(Study study) {
    this.study = study;
    participants = study.participants(Verdict.KEPT);
    if (!study.all().pooled().isEmpty()) {
      study.factors().stream()
          .filter(factor -> !factor.name().equals(ReportedTrial.PARTICIPANT))
          .forEach(this::admit);
    }
    CrossedFactors crossing = CrossedFactors.of(study, List.of());
    for (Allocation next : factors) {
      crossing = extended(crossing, next);
    }
    described = crossing;
    List<Allocation> plain =
        crossing.factors().stream().filter(each -> each.kind() != Allocation.Kind.PARTLY).toList();
    tested = plain.size() == crossing.factors().size() ? crossing : CrossedFactors.of(study, plain);
  }

  /** Those whom no rule leaves out. */
  public List<String> participants() {
    return participants;
  }

  /** Those whose levels can be compared. */
  public List<Allocation> factors() {
    return factors;
  }

  /** The cells whose means are given. */
  public CrossedFactors described() {
    return described;
  }

  /** The cells of the ANOVA: the same, less a factor that is partly within and partly between. */
  public CrossedFactors tested() {
    return tested;
  }

  List<CharSequence> warnings() {
    return warnings;
  }

  private void admit(Factor factor) {
    String name = "'" + factor.noun() + "'";
    if (factor.levels().size() > MOST_LEVELS) {
      warnings.add(
          name + " has more than " + MOST_LEVELS + " levels, so they are not compared in pairs.");
      return;
    }
    Allocation allocation = Allocation.of(factor, participants);
    if (allocation.levels() < 2) {
      warnings.add(
          name
              + " has "
              + (allocation.levels() == 1 ? "only one level" : "no level")
              + " with data, so there is nothing to compare.");
      return;
    }
    factors.add(allocation);
    int levelled = factor.levels().stream().mapToInt(level -> level.pooled().trials()).sum();
    int unlevelled = study.data().trials().size() - levelled;
    if (unlevelled > 0) {
      warnings.add(
          Message.format(
              "The tests of %s leave out the %s with no level of it. Import files with other columns apart, or drop those rows with %s.",
              name, Wording.count(unlevelled, "trial"), WHERE));
    }
    if (allocation.kind() == Allocation.Kind.PARTLY) {
      warnings.add(aboutOverlap(allocation));
    }
    if (allocation.kind() != Allocation.Kind.BETWEEN && TRAIT.matcher(factor.name()).matches()) {
      warnings.add(
          "Participants of one name at different levels of %s are taken for the same person. If the numbers start again in each, give everyone a name of their own."
              .formatted(name));
    }
  }

  private static Message aboutOverlap(Allocation allocation) {
    List<String> several = allocation.participants(met -> met > 1);
    List<String> incomplete = allocation.participants(met -> met < allocation.levels());
    boolean mostlyBetween = several.size() <= incomplete.size();
    List<String> odd = mostlyBetween ? several : incomplete;
    boolean few = 2 * odd.size() <= allocation.levelsMet().size();
    return Message.format(
        "'%s' is partly within and partly between participants: %s %s %s. Its levels are compared by tests that use everyone, but no ANOVA suits it. %s with %s, or fit a mixed-effects model to participants.csv.",
        allocation.factor().noun(),
        few ? Apa.series(odd) : "most",
        odd.size() == 1 && few ? "has" : "have",
        mostlyBetween && few ? "more than one level" : "only some of the levels",
        few ? "Leave those people out" : "Analyse one part",
        WHERE);
  }

  /** With one more factor, or else as it was and with a warning. */
  private CrossedFactors extended(CrossedFactors crossing, Allocation next) {
    CharSequence why;
    if (crossing.factors().size() == MOST_CROSSED) {
      why =
          Message.format(
              "they take %s factors at most, those of %s first",
              MOST_CROSSED, KeyRef.to("data.by"));
    } else if (crossing.cells().size() * next.levels() > MOST_CELLS) {
      why = "with it there would be more than " + MOST_CELLS + " cells";
    } else {
      List<Allocation> more = new ArrayList<>(crossing.factors());
      more.add(next);
      CrossedFactors larger = CrossedFactors.of(study, more);
      if (larger.empty().isEmpty()) {
        return larger;
      }
      why =
          "it is not crossed with %s, since no trial has %s"
              .formatted(crossing.noun(), larger.phrase(larger.empty().get(0), any -> true));
    }
    warnings.add(
        Message.format(
            "The cell means and any ANOVA pool the levels of '%s': %s.",
            next.factor().noun(), why));
    return crossing;
  }
}
