package org.rivalry.workbench.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;

/** Each participant's counts and median as they were read, with those marked that stand apart. */
final class ParticipantCheck {
  /** People's usual durations differ severalfold, so only more than this is odd. */
  private static final double ODD_RATIO = 3;

  private record Line(String name, int trials, int periods, double medianS) {}

  private ParticipantCheck() {}

  /** The odd ones come first. */
  static Table of(DataSet data) {
    Map<String, List<ReportedTrial>> trials =
        data.trials().stream().collect(Collectors.groupingBy(ReportedTrial::participant));
    List<Line> lines =
        data.participants().stream()
            .map(name -> line(name, trials.getOrDefault(name, List.of())))
            .toList();
    Line usual =
        new Line(
            "",
            (int) median(lines, Line::trials),
            (int) median(lines, Line::periods),
            median(lines, Line::medianS));
    Table.Builder table =
        Table.named("participants", "Participants")
            .column("participant", "Participant")
            .column("trials", "Trials", Column.Kind.COUNT)
            .column("periods", "Periods", Column.Kind.COUNT)
            .column("median_s", "Median", Column.Kind.NUMBER, "s")
            .column("remark", "Unlike the rest");
    lines.stream()
        .sorted(Comparator.comparing(line -> remark(line, usual).isEmpty()))
        .forEachOrdered(
            line ->
                table.row(
                    line.name(),
                    line.trials(),
                    line.periods(),
                    line.medianS(),
                    remark(line, usual)));
    return table.build();
  }

  private static Line line(String name, List<ReportedTrial> trials) {
    double[] clear =
        trials.stream()
            .flatMap(trial -> trial.periods().stream())
            .filter(period -> !period.cut() && States.isClear(period.state()))
            .mapToDouble(Period::durationS)
            .sorted()
            .toArray();
    return new Line(name, trials.size(), clear.length, Summary.median(clear));
  }

  private static String remark(Line line, Line usual) {
    String remarks =
        Stream.of(
                line.periods() == 0 ? "no whole period" : "",
                line.medianS() > ODD_RATIO * usual.medianS() ? "long periods" : "",
                line.medianS() < usual.medianS() / ODD_RATIO ? "short periods" : "",
                line.trials() >= 1.5 * usual.trials() ? "many trials" : "",
                line.trials() <= 0.75 * usual.trials() ? "few trials" : "")
            .filter(remark -> !remark.isEmpty())
            .collect(Collectors.joining(", "));
    return remarks.isEmpty() ? "" : "▲ " + remarks;
  }

  private static double median(List<Line> lines, ToDoubleFunction<Line> value) {
    return Summary.median(
        lines.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray());
  }
}
