package org.rivalry.statistics.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.text.PeriodsCsv;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.LayoutFile;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Messages;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DataReader;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.Findings;

/** {@code rivalry analyze}, and the {@code [[data]]} of a run. */
public final class AnalyzeTask implements Task<AnalyzeTask.Settings, AnalyzeTask.Result> {
  /**
   * Begins the names of the first data set's tables and figures, where there are other results too.
   */
  public static final String PREFIX = "data-";

  private static final Key<Optional<Path>> SAVE_LAYOUT =
      new Key<>(
          "command.save_layout",
          "Save layout",
          ValueTypes.optional("NAME.layout", Request::path),
          Optional.empty(),
          "Writes the reading with every choice spelt out, and its facts other than the counts, for later files of the same kind.");

  /**
   * @param prefixed whether its tables and figures share their folder with other results
   */
  public record Settings(
      List<DataSource> sources,
      DataReader reader,
      boolean prefixed,
      Optional<Path> layout,
      Messages messages) {}

  /** The analysis of each data set. A command has just one. */
  public record Result(List<Analysed> all, boolean prefixed) {}

  /** What a run puts before the names of an entry's tables and figures, counting from 0. */
  public static String prefixOf(int entry) {
    return entry == 0 ? PREFIX : "data" + (entry + 1) + "-";
  }

  /** Adds an analysis of files, their hashes, and a table of every period. */
  public static void addTo(Results results, String prefix, Analysed analysed) throws IOException {
    analysed.imported().files().stream()
        .filter(file -> !file.sha256().isEmpty())
        .forEach(file -> results.addInput(file.name(), file.sha256()));
    results.add(StudyReport.of(analysed, prefix));
    Study study = analysed.study();
    results.addTable(
        prefix + "periods",
        "Every period",
        PeriodsCsv.header(study.data()),
        study.removals().periods(),
        out -> PeriodsCsv.write(study.data(), study.exclusions(), out));
    results.addParagraph(
        prefix + "periods.csv has every period, with the rule that removed it, if any.");
  }

  /** The same for a model's reports. */
  public static void addSimulated(
      Results results, String prefix, DataSet reports, Progress progress) throws IOException {
    addTo(results, prefix, Analysed.ofModel(reports, progress));
  }

  @Override
  public Usage usage() {
    return new Usage(
        "analyze",
        "Analysis of reports",
        Usage.Input.DATA,
        """
        Gives the thresholds, depth and durations in a lab's files.
        It reads CSV and other delimited text, xlsx, MAT, R data frames and jsPsych's JSON. What the options leave open is guessed where a file makes it plain, and every guess is shown.
        rivalry analyze data --expect paradigm=rivalry,response=hold,participants=28
        rivalry analyze data --margin 10% --out results/tcfs
        rivalry analyze rivalry.csv --state -1=left --state 1=right --state -2=mixed
        rivalry analyze bcfs.csv --where training=false --format csv
        """);
  }

  @Override
  public boolean isAskedBy(Experiment experiment) {
    return !experiment.data().isEmpty();
  }

  @Override
  public double work(Experiment experiment) {
    return 20_000.0 * experiment.data().size();
  }

  @Override
  public Settings settings(Request request) {
    return new Settings(
        request.experiment().data(),
        DataReader.of(request),
        request.ownFolder().isEmpty(),
        request.get(SAVE_LAYOUT),
        request.messages());
  }

  @Override
  public List<Key<?>> options() {
    return List.of(SAVE_LAYOUT);
  }

  @Override
  public Result compute(Settings settings, Progress progress) throws IOException {
    progress.starting("Reading the data");
    List<Analysed> all =
        settings.sources().stream()
            .map(each -> settings.reader().analysis().apply(each, progress))
            .toList();
    if (settings.layout().isPresent()) {
      saveLayout(settings.layout().get(), all.get(0), settings, progress);
    }
    return new Result(all, settings.prefixed());
  }

  private static void saveLayout(Path file, Analysed analysed, Settings settings, Progress progress)
      throws IOException {
    LayoutFile.save(
        file,
        settings
            .reader()
            .files()
            .speltOut(analysed.source(), progress)
            .orElseThrow(LayoutFile::severalReadings));
    if (!analysed.imported().confirmed()) {
      settings
          .messages()
          .warn(
              "The layout holds a reading that is not confirmed, and will be trusted wherever it is used. Check it first.");
    }
  }

  @Override
  public Report report(Result result) {
    return StudyReport.brief(result.all().get(0), "");
  }

  @Override
  public Table table(Result result) {
    return new StudyTables(result.all().get(0).study()).participants();
  }

  @Override
  public Object json(Result result) {
    return StudyJson.of(result.all().get(0));
  }

  /** The report's other warnings were given in full as the files were read. */
  @Override
  public void print(Result result, Output output) throws IOException {
    output.print(out -> output.write(report(result)), () -> table(result), () -> json(result));
    new Findings(result.all().get(0).study()).warnings().forEach(output.messages()::warn);
  }

  @Override
  public void save(Result result, Results results, Progress progress) throws IOException {
    for (int i = 0; i < result.all().size(); i++) {
      addTo(results, result.prefixed() ? prefixOf(i) : "", result.all().get(i));
    }
  }
}
