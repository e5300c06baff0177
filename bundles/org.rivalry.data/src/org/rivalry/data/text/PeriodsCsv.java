package org.rivalry.data.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rivalry.common.CsvOutput;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;

/** Writes any data set as a tidy table with a row for each period, which imports as it is. */
public final class PeriodsCsv {
  /** The columns that follow the participant, the trial and the factors. */
  public static final List<String> PERIOD_COLUMNS =
      List.of(
          "period",
          "state",
          "onset_s",
          "end_s",
          "duration_s",
          "contrast",
          "contrast_db",
          "cut",
          "excluded");

  private PeriodsCsv() {}

  public static List<String> header(DataSet data) {
    List<String> header = new ArrayList<>(List.of(ReportedTrial.PARTICIPANT, "trial"));
    for (String name : data.factors()) {
      header.add(name.equals("trial") || PERIOD_COLUMNS.contains(name) ? name + "_level" : name);
    }
    header.addAll(PERIOD_COLUMNS);
    return header;
  }

  public static void write(DataSet data, Exclusions exclusions, Writer out) throws IOException {
    List<String> factors = data.factors();
    CsvOutput csv = new CsvOutput(out);
    csv.row(List.copyOf(header(data)));
    List<Object> row = new ArrayList<>();
    for (ReportedTrial trial : data.trials()) {
      List<Verdict> verdicts = exclusions.judge(trial);
      List<String> levels = factors.stream().map(trial::level).toList();
      for (int i = 0; i < verdicts.size(); i++) {
        Period period = trial.periods().get(i);
        row.clear();
        Collections.addAll(row, trial.participant(), trial.name());
        row.addAll(levels);
        Collections.addAll(row, i + 1, period.state(), period.onsetS(), period.endS());
        Collections.addAll(row, period.durationS(), period.endContrast(), period.endContrastDb());
        Collections.addAll(row, period.cut(), verdicts.get(i).id());
        csv.row(row);
      }
    }
  }
}
