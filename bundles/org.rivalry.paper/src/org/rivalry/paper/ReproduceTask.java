package org.rivalry.paper;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.work.Workers;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Setting;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DataReader;
import org.rivalry.statistics.report.AnalyzeTask;

/** {@code rivalry reproduce}. */
public final class ReproduceTask implements Task<ReproduceTask.Settings, ReproduceTask.Result> {
  private static final Key<Simulation.Method> SOLVER =
      new Key<>(
          "reproduce.solver",
          "Solver",
          ValueTypes.choice(
              "solver for the paper",
              List.of(Simulation.Method.EXACT, Simulation.Method.EULER),
              Simulation.Method::id),
          Simulation.Method.EXACT,
          "Euler takes the paper's own steps of 0.1 ms.");
  private static final Key<List<String>> DATA =
      new Key<>(
          "reproduce.data",
          "Data",
          new ListType<>("DIR", ListType.WHOLE, (text, context) -> text, text -> text),
          List.of(),
          "A folder or zip of the files at osf.io/nzp9v. Adds their analysis, and judges the claims on human data.");

  /**
   * @param human analyses the paper's data, if they were given
   */
  public record Settings(
      Simulation.Method solver, int threads, Optional<Function<Progress, Analysed>> human) {}

  /**
   * @param human the analysis of the paper's data, if they were given
   */
  public record Result(Report report, Table claims, Optional<Analysed> human) {}

  @Override
  public Usage usage() {
    return new Usage(
        "reproduce",
        PaperReport.TITLE,
        Usage.Input.NOTHING,
        """
        Recomputes the paper's figures, tables and claims.
        The paper is Whyte et al. (2025), arXiv:2510.17154. Unless a folder is named, the results go into a new folder under ./results.
        rivalry reproduce
        rivalry reproduce --solver euler --out paper
        """);
  }

  @Override
  public List<Key<?>> options() {
    return List.of(SOLVER, DATA);
  }

  @Override
  public boolean makesResults(Request request) {
    return true;
  }

  @Override
  public String folderStem() {
    return "paper";
  }

  @Override
  public Settings settings(Request request) {
    return new Settings(
        request.get(SOLVER),
        request.threads(),
        request.get(DATA).isEmpty()
            ? Optional.empty()
            : Optional.of(progress -> human(request, progress)));
  }

  @Override
  public Result compute(Settings settings, Progress progress) {
    Optional<Analysed> human =
        settings.human().map(analysis -> analysis.apply(progress.part(0, 0.2)));
    Reproduction paper =
        Reproduction.of(settings.solver(), new Workers(settings.threads(), progress.part(0.2, 1)));
    Table claims =
        paper.claims(human.map(each -> HumanClaims.measure(each.study())).orElse(Map.of()));
    return new Result(PaperReport.of(paper, claims), claims, human);
  }

  @Override
  public Report report(Result result) {
    return result.report();
  }

  @Override
  public Object json(Result result) {
    return Map.of("claims", result.claims());
  }

  @Override
  public void save(Result result, Results results, Progress progress) throws IOException {
    results.add(result.report());
    if (result.human().isPresent()) {
      AnalyzeTask.addTo(results, AnalyzeTask.PREFIX, result.human().get());
    }
  }

  private static Analysed human(Request request, Progress progress) {
    Analysed human =
        DataReader.of(request)
            .analysis()
            .apply(
                new DataSource(
                    "", request.get(DATA), DataOptions.NONE.with(Setting.EXCLUSIONS, "paper")),
                progress);
    if (!human.study().data().isTracking()) {
      throw new BadInputException(
          DATA.ref().value(request.get(DATA).get(0)),
          "These files have no tCFS trials.",
          "Give the files of Alais et al. (2024), or use 'rivalry analyze'.");
    }
    return human;
  }
}
