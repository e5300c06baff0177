package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Table;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Comparisons;
import org.rivalry.statistics.ImportTables;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.TrialTable;
import org.rivalry.statistics.report.StudyReport;
import org.rivalry.statistics.report.TrackFigure;

/**
 * A line of the Data view's tree. Lines with the same key are equal, so that what is open and
 * chosen outlasts a change of the rules.
 *
 * @param kept how many of its periods the rules keep, in words; may be empty
 * @param content makes the {@link Figure} or {@link Table} to show, off the UI thread
 */
record DataTreeNode(
    List<Object> key,
    String label,
    String kept,
    Supplier<Object> content,
    List<DataTreeNode> below) {
  /** A tree takes its time over every line. */
  private static final int MOST_LINES = 1000;

  /** The lines for one entry of the experiment: its results, then its participants and trials. */
  static List<DataTreeNode> of(int entry, Analysed analysed) {
    Study study = analysed.study();
    StudyTables tables = new StudyTables(study);
    List<DataTreeNode> topics = new ArrayList<>();
    topics.add(
        new DataTreeNode(
            List.of(entry, "exclusions"),
            "Exclusions",
            share(study.removals().periods(Verdict.KEPT), study.removals().periods()),
            () -> without(tables.exclusions(), "rule"),
            List.of()));
    List<DataTreeNode> figures =
        StudyReport.figures(study).stream()
            .map(figure -> leaf(entry, Markup.plain(figure.title()), () -> figure))
            .toList();
    if (!figures.isEmpty()) {
      topics.add(
          new DataTreeNode(
              List.of(entry, Figure.class), "Figures", "", figures.get(0).content(), figures));
    }
    topics.add(
        new DataTreeNode(
            List.of(entry, "tables"), "Tables", "", tables::group, tables(entry, analysed)));
    Map<String, List<ReportedTrial>> trials =
        study.data().trials().stream().collect(Collectors.groupingBy(ReportedTrial::participant));
    study.all().participants().keySet().stream()
        .limit(MOST_LINES)
        .forEachOrdered(name -> topics.add(participant(entry, study, trials.get(name))));
    return topics;
  }

  /** This line and all below it. */
  Stream<DataTreeNode> all() {
    return Stream.concat(Stream.of(this), below.stream().flatMap(DataTreeNode::all));
  }

  /** Whether it is a trial with more to look at than one period, which is all that b-CFS has. */
  boolean isTrack() {
    return key.contains(TrackFigure.class);
  }

  boolean isFigures() {
    return key.contains(Figure.class);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataTreeNode topic && key.equals(topic.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  private static List<DataTreeNode> tables(int entry, Analysed analysed) {
    StudyTables tables = new StudyTables(analysed.study());
    ImportTables files = new ImportTables(analysed.imported());
    return List.of(
        leaf(entry, "Group means", tables::group),
        leaf(entry, "Participants", tables::participants),
        leaf(entry, "Comparisons", () -> Comparisons.table(analysed.study())),
        leaf(entry, "Durations", tables::durations),
        leaf(entry, "Fits", tables::fits),
        leaf(entry, "Tests", tables::tests),
        leaf(entry, "Depth by report", tables::depthByReport),
        leaf(entry, "Files", files::files),
        leaf(entry, "Guesses and warnings", files::notes));
  }

  private static DataTreeNode participant(int entry, Study study, List<ReportedTrial> trials) {
    String name = trials.get(0).participant();
    List<DataTreeNode> lines = new ArrayList<>();
    long kept = 0;
    long periods = 0;
    for (ReportedTrial trial : trials) {
      int own = Collections.frequency(study.exclusions().judge(trial), Verdict.KEPT);
      kept += own;
      periods += trial.periods().size();
      if (lines.size() < MOST_LINES) {
        lines.add(
            new DataTreeNode(
                List.of(
                    entry,
                    trial.periods().size() > 1 ? TrackFigure.class : "trial",
                    name,
                    lines.size()),
                "Trial " + trial.name(),
                share(own, trial.periods().size()),
                () -> TrackFigure.of(study, trial),
                List.of()));
      }
    }
    String more = trials.size() > MOST_LINES ? " (first " + MOST_LINES + " trials)" : "";
    return new DataTreeNode(
        List.of(entry, "participant", name),
        name + more,
        share(kept, periods),
        () -> without(TrialTable.of(study, trials), ReportedTrial.PARTICIPANT),
        lines);
  }

  private static DataTreeNode leaf(int entry, String label, Supplier<Object> content) {
    return new DataTreeNode(List.of(entry, "result", label), label, "", content, List.of());
  }

  private static String share(long kept, long periods) {
    return kept + "/" + periods;
  }

  private static Table without(Table table, String key) {
    int dropped = table.indexOf(key);
    List<Integer> shown =
        IntStream.range(0, table.columns().size()).filter(i -> i != dropped).boxed().toList();
    return new Table(
        table.name(),
        table.title(),
        shown.stream().map(table.columns()::get).toList(),
        table.rows().stream().map(row -> shown.stream().map(row::get).toList()).toList());
  }
}
