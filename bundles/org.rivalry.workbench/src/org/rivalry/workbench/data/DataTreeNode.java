package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DistributionTables;
import org.rivalry.statistics.ExclusionTables;
import org.rivalry.statistics.ImportTables;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.TrialTable;
import org.rivalry.statistics.inference.FindingTables;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.report.StudyReport;
import org.rivalry.statistics.report.TrackFigure;

/**
 * A line of the tree that {@link DataBrowser} leads through. Lines with the same key are equal, so
 * that what is open and chosen outlasts a change of the rules.
 *
 * @param kept how many of its periods the rules keep, in words; may be empty
 * @param content makes the {@link Figure}, {@link Table}, {@link Report} or message to show, off
 *     the UI thread
 */
record DataTreeNode(
    List<Object> key,
    String label,
    String kept,
    Supplier<Object> content,
    List<DataTreeNode> below) {
  /** A list takes its time over every line. */
  private static final int MOST_LINES = 1000;

  /**
   * The lines for one entry of the experiment: its results, then its participants and trials.
   *
   * @param prefix gives its figures the names that they have in a run, by which edits know them
   */
  static List<DataTreeNode> of(int entry, String prefix, Analysed analysed) {
    Study study = analysed.study();
    Findings findings = new Findings(study);
    List<DataTreeNode> topics = new ArrayList<>(List.of(results(entry, prefix, analysed)));
    topics.add(
        new DataTreeNode(
            List.of(entry, "exclusions"),
            "Exclusions",
            share(study.removals().periods(Verdict.KEPT), study.removals().periods()),
            () -> new ExclusionTables(study).byRule(),
            List.of()));
    List<DataTreeNode> figures =
        StudyReport.figures(findings).stream()
            .map(
                figure -> leaf(entry, Markup.plain(figure.title()), () -> prefixed(prefix, figure)))
            .toList();
    if (!figures.isEmpty()) {
      topics.add(
          new DataTreeNode(
              List.of(entry, Figure.class), "Figures", "", figures.get(0).content(), figures));
    }
    List<DataTreeNode> tables = tables(entry, analysed, findings);
    topics.add(
        new DataTreeNode(List.of(entry, "tables"), "Tables", "", tables.get(0).content(), tables));
    Map<String, List<ReportedTrial>> trials =
        study.data().trials().stream().collect(Collectors.groupingBy(ReportedTrial::participant));
    study.all().participants().keySet().stream()
        .limit(MOST_LINES)
        .forEachOrdered(name -> topics.add(participant(entry, study, trials.get(name))));
    return topics;
  }

  String text() {
    return label + (kept.isEmpty() ? "" : ": " + kept + " kept");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataTreeNode topic && key.equals(topic.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  private static DataTreeNode results(int entry, String prefix, Analysed analysed) {
    return new DataTreeNode(
        List.of(entry, Report.class),
        "Results",
        "",
        () -> StudyReport.brief(analysed, prefix),
        List.of());
  }

  private static Figure prefixed(String prefix, Figure figure) {
    return figure.named(prefix + figure.name(), figure.title());
  }

  private static List<DataTreeNode> tables(int entry, Analysed analysed, Findings findings) {
    Study study = analysed.study();
    StudyTables tables = new StudyTables(study);
    FindingTables tests = new FindingTables(findings);
    DistributionTables distributions = new DistributionTables(study);
    ImportTables files = new ImportTables(analysed.imported());
    Map<String, Supplier<Table>> lines = new LinkedHashMap<>();
    lines.put("Group means", tables::group);
    lines.put("Participants", tables::participants);
    if (!findings.design().factors().isEmpty()) {
      lines.put("Cell means", tests::cells);
      lines.put("All ANOVAs", tests::anova);
      lines.put("Comparisons", tests::comparisons);
      lines.put("Not tested", tests::untested);
    }
    lines.put("Removed", new ExclusionTables(study)::byParticipant);
    lines.put("Durations", tables::durations);
    lines.put("Fits", distributions::fits);
    if (!study.timedOut().isEmpty()) {
      lines.put("Time-outs", distributions::timeouts);
      lines.put("Fits with time-outs", distributions::censoredFits);
      lines.put("Kaplan-Meier steps", distributions::survival);
    }
    lines.put("Equal durations", tables::tests);
    lines.put("Depth by report", tables::depthByReport);
    lines.put("Files", files::files);
    lines.put("Guesses and warnings", files::notes);
    return lines.entrySet().stream()
        .map(line -> table(entry, line.getKey(), line.getValue()))
        .toList();
  }

  private static DataTreeNode table(int entry, String label, Supplier<Table> table) {
    return new DataTreeNode(
        List.of(entry, "table", label),
        label,
        "",
        () -> {
          Table made = table.get();
          return made.rows().isEmpty() ? "These data give this table no rows." : made;
        },
        List.of());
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
                List.of(entry, "trial", name, lines.size()),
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
        () -> TrialTable.of(study, trials).hiding(ReportedTrial.PARTICIPANT),
        lines);
  }

  private static DataTreeNode leaf(int entry, String label, Supplier<Object> content) {
    return new DataTreeNode(List.of(entry, "result", label), label, "", content, List.of());
  }

  private static String share(long kept, long periods) {
    return kept + "/" + periods;
  }
}
