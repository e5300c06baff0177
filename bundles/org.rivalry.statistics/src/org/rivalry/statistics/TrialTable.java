package org.rivalry.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rivalry.common.Table;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;

/** A row for each trial, with what each rule removed from it. */
public final class TrialTable {
  private TrialTable() {}

  public static Table of(Study study, List<ReportedTrial> trials) {
    Table.Builder table =
        Table.named("trials", "Each trial")
            .column(ReportedTrial.PARTICIPANT, "Participant")
            .column("trial", "Trial")
            .column(Verdict.KEPT.key(), "Kept")
            .column(Verdict.CUT.key(), "Cut")
            .column(Verdict.RANGE.key(), "Out of range")
            .column(Verdict.FIRST.key(), "First")
            .column(Verdict.SHORT.key(), "Short");
    study.crossed().forEach(name -> table.column(name, Factor.labelOf(name)));
    for (ReportedTrial trial : trials) {
      List<Verdict> verdicts = study.exclusions().judge(trial);
      List<Object> row = new ArrayList<>(List.of(trial.participant(), trial.name()));
      for (Verdict verdict :
          List.of(Verdict.KEPT, Verdict.CUT, Verdict.RANGE, Verdict.FIRST, Verdict.SHORT)) {
        row.add(Collections.frequency(verdicts, verdict));
      }
      study.crossed().forEach(name -> row.add(trial.level(name)));
      table.row(row);
    }
    return table.build();
  }
}
