package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;

/** What the rules removed, in all and from each participant. */
public record ExclusionTables(Study study) {
  public Table byRule() {
    Table.Builder table =
        withAmounts(
            Table.named("exclusions", "What each rule removed")
                .column("rule", "Id", Column.Kind.HIDDEN)
                .column("description", "Rule"));
    Removals removals = study.removals();
    List<Verdict> verdicts = new ArrayList<>(Removals.rules(study.exclusions()));
    verdicts.add(Verdict.KEPT);
    for (Verdict verdict : verdicts) {
      table.row(
          verdict.key(),
          describe(verdict),
          removals.periods(verdict),
          removals.trials(verdict),
          removals.seconds(verdict));
    }
    return table.build();
  }

  /** A row for each participant and each rule that removed any of their periods. */
  public Table byParticipant() {
    Map<String, Removals> own = new LinkedHashMap<>();
    study.all().participants().keySet().forEach(name -> own.put(name, new Removals()));
    for (ReportedTrial trial : study.data().trials()) {
      own.get(trial.participant()).add(trial, study.exclusions().judge(trial));
    }
    Table.Builder table =
        withAmounts(
                Table.named("removed", "What the rules removed from each participant")
                    .column(ReportedTrial.PARTICIPANT, "Participant")
                    .column("rule", "Rule"))
            .column("share", "Share that excluded them", Column.Kind.SHARE);
    List<Verdict> rules = Removals.rules(study.exclusions());
    own.forEach(
        (name, removals) ->
            rules.stream()
                .filter(rule -> removals.periods(rule) > 0)
                .forEach(
                    rule ->
                        table.row(
                            name,
                            new Term(rule.key(), describe(rule)),
                            removals.periods(rule),
                            removals.trials(rule),
                            removals.seconds(rule),
                            study.exclusions().screening().judge(name) == rule
                                ? study.exclusions().screening().share(name)
                                : Double.NaN)));
    return table.build();
  }

  private String describe(Verdict verdict) {
    return verdict == Verdict.CUT && !study.timedOut().isEmpty()
        ? "Timed out; counted only as a time-out"
        : study.exclusions().describe(verdict);
  }

  private static Table.Builder withAmounts(Table.Builder table) {
    return table
        .column("periods", "Periods")
        .column("trials", "In trials")
        .column("time_s", "Time", Column.Kind.NUMBER, "s");
  }
}
