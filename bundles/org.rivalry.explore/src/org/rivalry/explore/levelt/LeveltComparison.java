package org.rivalry.explore.levelt;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.engine.Model;
import org.rivalry.equations.ModelTexts;

/**
 * Levelt's propositions on an experiment's model and on others.
 *
 * @param models the experiment's own first
 */
public record LeveltComparison(List<Levelt> models) {
  private static final int ROW_HEIGHT = 190;

  public Levelt own() {
    return models.get(0);
  }

  public boolean hasOthers() {
    return models.size() > 1;
  }

  /** A row for each model and proposition. */
  public Table evidenceTable() {
    Table.Builder table =
        Table.named("levelt-models", "The evidence for each verdict")
            .column("model", "Model")
            .column("proposition", "Proposition")
            .column("verdict", "Verdict")
            .column("evidence", "Evidence");
    for (Levelt levelt : models) {
      for (Proposition each : levelt.propositions()) {
        table.row(modelOf(levelt).id(), each.number(), each.verdict().id(), each.evidence());
      }
    }
    return table.build();
  }

  /** A row for each model. */
  public Table overviewTable() {
    Table.Builder table = Table.named("levelt-overview", "Verdicts").column("model", "Model");
    own()
        .propositions()
        .forEach(
            each -> table.column("proposition_" + each.number(), "Proposition " + each.number()));
    for (Levelt levelt : models) {
      List<Object> row = new ArrayList<>(List.of(modelOf(levelt).title()));
      levelt.propositions().forEach(each -> row.add(each.verdict().id()));
      table.row(row.toArray());
    }
    return table.build();
  }

  Report report() {
    long meetingAll =
        models.stream()
            .filter(
                levelt ->
                    levelt.propositions().stream()
                        .allMatch(each -> each.verdict() == Proposition.Verdict.MET))
            .count();
    Report.Builder report =
        Report.titled("Models compared")
            .section("Models compared on Levelt's propositions")
            .answer(
                "All four of Levelt's propositions are met by "
                    + meetingAll
                    + " of the "
                    + models.size()
                    + " models.")
            .figure(figure())
            .table(overviewTable());
    own()
        .propositions()
        .forEach(each -> report.note("(" + each.number() + ") " + each.statement()));
    report
        .note(
            "The other models have their own default values. A verdict holds around those, and may change with them.")
        .details("The evidence for each model")
        .table(evidenceTable());
    for (Levelt levelt : models) {
      String source = ModelTexts.referenceOf(modelOf(levelt));
      if (!source.isEmpty()) {
        report.paragraph(Markup.literal(modelOf(levelt).id() + ": " + source));
      }
    }
    report.details("The experiment's own model").paragraph(LeveltReport.answer(own()));
    LeveltReport.addEvidence(own(), report);
    return report.build();
  }

  private Figure figure() {
    List<Panel> panels = new ArrayList<>();
    for (Levelt levelt : models) {
      List<Panel> row = LeveltReport.figure(levelt).panels();
      for (Proposition each : levelt.propositions()) {
        panels.add(
            row.get(each.number() - 1)
                .titled(
                    Markup.literal(modelOf(levelt).id())
                        + ", "
                        + each.number()
                        + ": "
                        + each.verdict().id()));
      }
    }
    return Figure.of("levelt-models", "Levelt's propositions in each model", panels)
        .inColumns(own().propositions().size())
        .withSize(1080, ROW_HEIGHT * models.size() + 40)
        .withCaption(
            "A row for each model, and a column for each proposition. The dotted line is the first image's drive. No point is drawn where the percept does not alternate.");
  }

  private static Model modelOf(Levelt levelt) {
    return levelt.rivalry().model();
  }
}
