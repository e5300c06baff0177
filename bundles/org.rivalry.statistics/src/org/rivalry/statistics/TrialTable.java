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
            .column("trial", "Trial");
    List<Verdict> shown = new ArrayList<>(List.of(Verdict.KEPT));
    shown.addAll(Removals.rules(study.exclusions()));
    shown.forEach(verdict -> table.column(verdict.key(), heading(verdict)));
    study.crossed().forEach(name -> table.column(name, Factor.labelOf(name)));
    for (ReportedTrial trial : trials) {
      List<Verdict> verdicts = study.exclusions().judge(trial);
      List<Object> row = new ArrayList<>(List.of(trial.participant(), trial.name()));
      for (Verdict verdict : shown) {
        row.add(Collections.frequency(verdicts, verdict));
      }
      study.crossed().forEach(name -> row.add(trial.level(name)));
      table.row(row);
    }
    return table.build();
  }

  private static String heading(Verdict verdict) {
    return switch (verdict) {
      case KEPT -> "Kept";
      case CUT -> "Cut";
      case RANGE -> "Out of range";
      case FIRST -> "First";
      case SHORT -> "Short";
      case OUTLIER -> "Outliers";
      case MIXED_TIME -> "Left out for mixed time";
      case TIMEOUTS -> "Left out for time-outs";
      case WRONG_ANSWER -> "Wrong answer";
      case ACCURACY -> "Left out for accuracy";
    };
  }
}
