package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.Fit;
import org.rivalry.extensions.run.Results;
import org.rivalry.fitting.Comparison;
import org.rivalry.fitting.FitResult;
import org.rivalry.fitting.FitTables;
import org.rivalry.fitting.Fitting;
import org.rivalry.fitting.report.FitReport;
import org.rivalry.statistics.Analysed;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Fits a model's parameters to typed targets or to reports.",
      "The group is always fitted; --by participant, --by condition or --by COLUMN also fits each by itself. The import options are those of 'rivalry analyze'."
    },
    footer = {
      "  rivalry fit --target 2.1=4.61,4.2=3.45,6.3=3.08 --free g_m,m --bounds m=0.1:4",
      "  rivalry fit reports.csv --by participant --free g_m,tau_h --out fit",
      "  rivalry fit study.rivalry --compare wilson2003:g,h"
    })
final class FitCommand implements Command {
  @Parameters(
      arity = "0..*",
      paramLabel = "DATA",
      description = "Files, folders and zips of reports, and at most one experiment file.")
  private List<String> paths = new ArrayList<>();

  @Mixin private FitOptions fitOptions = new FitOptions();
  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ImportOptions importing = new ImportOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    int threadCount = threads.count();
    Optional<Path> file = experimentFile();
    Experiment experiment =
        options.load(
            file.isEmpty() ? null : file.get(),
            session,
            filed -> completed(filed, file, session.catalogue()));
    Optional<DataSource> source = Fitting.sourceIn(experiment);
    Optional<Analysed> data =
        source.flatMap(each -> DataFiles.analyse(each, session, session.progress()));
    if (source.isPresent() && data.isEmpty()) {
      return Commands.BAD_INPUT;
    }
    Fitting fitting = new Fitting(experiment, data.map(Analysed::study));
    FitResult result =
        output.folder().isPresent()
            ? save(fitting, experiment, file, data, session)
            : fitting.estimate(threadCount, session.progress());
    result.warnings().forEach(session.terminal()::warn);
    switch (format) {
      case TABLE -> describe(result, session.out());
      case CSV -> CsvOutput.write(new FitTables(result).parameters(), session.out());
      case JSON -> JsonOutput.write(new FitTables(result).json(), session.out());
    }
    session.out().flush();
    if (!result.own().group().exists()) {
      session
          .terminal()
          .error(
              "No fit was found. Widen the bounds, free other parameters, or --set values at which the model alternates.");
      return Commands.BAD_INPUT;
    }
    return DataFiles.status(data.stream().toList(), session.terminal());
  }

  private Optional<Path> experimentFile() {
    List<String> files = paths.stream().filter(FitCommand::isExperiment).toList();
    if (files.size() > 1) {
      throw new BadInputException(
          files.get(1), "This is a second experiment file.", "Give only one.");
    }
    return files.stream().findFirst().map(Path::of);
  }

  /** The experiment with the fit and the one set of data that the command asks for. */
  private Experiment completed(Experiment filed, Optional<Path> file, Catalogue catalogue) {
    List<String> files = paths.stream().filter(path -> !isExperiment(path)).toList();
    DataOptions given = importing.read();
    if (!files.isEmpty() && fitOptions.hasTargets()) {
      throw new BadInputException(
          "", "There are both data and typed targets.", "Give one or the other.");
    }
    if (files.isEmpty() && !given.withBy(List.of()).equals(DataOptions.NONE)) {
      throw new BadInputException(
          "",
          "Import options need files of data on the command line.",
          "Name the files, or put the options under [[data]].");
    }
    Fit fit =
        fitOptions.applyTo(
            filed.fit().orElse(Fit.DEFAULT),
            given.by(),
            !files.isEmpty() || fitOptions.hasTargets(),
            filed.setup(),
            catalogue);
    Experiment experiment = ExperimentOptions.modelOnly(filed).withData(filed.data()).withFit(fit);
    Path base = file.map(path -> path.resolveSibling("")).orElse(Path.of(""));
    Optional<DataSource> source =
        files.isEmpty()
            ? Fitting.sourceIn(experiment).map(each -> each.moved(base, Path.of("")))
            : Optional.of(new DataSource("", files, given));
    return experiment.withData(source.stream().toList());
  }

  private FitResult save(
      Fitting fitting,
      Experiment experiment,
      Optional<Path> file,
      Optional<Analysed> data,
      Session session)
      throws IOException {
    Path folder = output.folder().orElseThrow();
    try (Results results =
        new Results(
            folder,
            experiment.title().isBlank() ? "Fit" : experiment.title(),
            session.installed().versions())) {
      FitResult result = fitting.explore(threads.count(), session.progress());
      if (file.isPresent()) {
        results.addInput(file.get());
      }
      results.add(FitReport.of(result));
      results.addBasis(
          experiment.withData(
              experiment.data().stream().map(each -> each.moved(Path.of(""), folder)).toList()),
          "These are the values before the fit, which changes the free ones and sets its own rates.");
      if (data.isPresent()) {
        results.add(data.get(), "data-");
      }
      session.announce(results.finishInPlace(session.progress()));
      return result;
    }
  }

  private static void describe(FitResult result, Writer out) throws IOException {
    Setup setup = result.own().space().base();
    out.write(
        setup.model().title() + ". " + setup.paradigm().title() + ".\n" + result.summary() + "\n");
    FitTables tables = new FitTables(result);
    if (result.own().group().exists()) {
      TextTable.write(FitTables.forPeople(tables.parameters()), out);
      TextTable.write(FitTables.forPeople(tables.residuals(List.of(result.own().group()))), out);
    }
    if (result.models().size() > 1) {
      Comparison comparison = new Comparison(result);
      TextTable.write(FitTables.forPeople(comparison.table()), out);
      out.write("\n" + comparison.verdict() + "\n");
    }
    out.write("\n" + String.join("\n", result.notes()) + "\n");
  }

  private static boolean isExperiment(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith("." + ExperimentFile.EXTENSION);
  }
}
