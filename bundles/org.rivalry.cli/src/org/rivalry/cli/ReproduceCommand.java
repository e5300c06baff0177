package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Setting;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.Quantities;
import org.rivalry.extensions.run.Results;
import org.rivalry.paper.HumanClaims;
import org.rivalry.paper.PaperReport;
import org.rivalry.paper.Reproduction;
import org.rivalry.statistics.Analysed;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
    description = {
      "Recomputes the paper's figures, tables and claims.",
      "The paper is Whyte et al. (2025), arXiv:2510.17154. Without --out, the results go into a new folder under ./results."
    },
    footer = {"  rivalry reproduce", "  rivalry reproduce --solver euler --out paper"})
final class ReproduceCommand implements Command {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "exact (the default), or euler for the paper's own steps of 0.1 ms.")
  private String solver = Simulation.Method.EXACT.id();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "A folder or zip of the files at osf.io/nzp9v. Adds their analysis, and judges the claims on human data.")
  private List<String> data = new ArrayList<>();

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Simulation.Method method =
        new OptionValue("--solver", solver)
            .read(
                text ->
                    Quantities.choice(
                        "solver for the paper",
                        text,
                        List.of(Simulation.Method.EXACT, Simulation.Method.EULER),
                        Simulation.Method::id));
    Progress progress = session.progress();
    Optional<Analysed> human = Optional.empty();
    if (!data.isEmpty()) {
      DataOptions papers = DataOptions.NONE.with(Setting.EXCLUSIONS, "paper");
      human = DataFiles.analyse(new DataSource("", data, papers), session, progress.part(0, 0.1));
      if (human.isEmpty()) {
        return Commands.BAD_INPUT;
      }
      if (!human.get().study().data().isTracking()) {
        throw new BadInputException(
            "--data " + data.get(0),
            "These files have no tCFS trials.",
            "Give the files of Alais et al. (2024), or use 'rivalry analyze'.");
      }
    }
    Reproduction paper = threads.limiting(() -> Reproduction.of(method, progress.part(0.1, 0.5)));
    Table claims =
        paper.claims(human.map(each -> HumanClaims.measure(each.study())).orElse(Map.of()));
    Report report = PaperReport.of(paper, claims);
    Path folder;
    try (Results results =
        new Results(
            output.folder().orElse(Path.of(Project.RESULTS)),
            report.title(),
            session.installed().versions())) {
      results.add(report);
      if (human.isPresent()) {
        results.add(human.get(), "data-");
      }
      Progress drawing = progress.part(0.5, 1);
      folder =
          output.folder().isPresent()
              ? results.finishInPlace(drawing)
              : results.finishAsNewFolder("paper", drawing);
    }

    switch (format) {
      case TABLE -> describe(claims, session.out());
      case CSV -> CsvOutput.write(claims, session.out());
      case JSON -> JsonOutput.write(Map.of("claims", claims), session.out());
    }
    session.out().flush();
    session.announce(folder);
    return DataFiles.status(human.stream().toList(), session.terminal());
  }

  private static void describe(Table claims, Writer out) throws IOException {
    List<Integer> shown =
        Stream.of("verdict", "paper", "computed", "claim").map(claims::indexOf).toList();
    TextTable.write(
        new Table(
            claims.name(),
            claims.title(),
            shown.stream().map(claims.columns()::get).toList(),
            claims.rows().stream().map(row -> shown.stream().map(row::get).toList()).toList()),
        out);
    out.write("\n" + PaperReport.tally(claims) + "\n");
  }
}
