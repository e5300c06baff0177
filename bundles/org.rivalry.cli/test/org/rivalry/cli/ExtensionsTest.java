package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.Sha256;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.engine.Catalogue;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.Tasks;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.Importers;
import org.rivalry.importers.SourceFile;

class ExtensionsTest {
  private static final String PERIODS = "state,duration\nleft,1\nright,2\nleft,3\nright,4\n";

  @TempDir Path place;

  private record Probe(BiFunction<ExperimentInput, Progress, Report> body) implements Analysis {
    @Override
    public String id() {
      return "probe";
    }

    @Override
    public String title() {
      return "Probe";
    }

    @Override
    public Report run(ExperimentInput experiment, Progress progress) {
      return body.apply(experiment, progress);
    }
  }

  private record Clumsy(boolean claimsAll) implements Importer {
    @Override
    public String id() {
      return "clumsy";
    }

    @Override
    public boolean recognises(SourceFile file) {
      if (!claimsAll) {
        throw new NoClassDefFoundError("a/Library");
      }
      return true;
    }

    @Override
    public DataSet read(SourceFile file, DataOptions options, ImportLog log) {
      throw new IllegalStateException("oops");
    }
  }

  private static Invocation with(Analysis analysis, Object... arguments) {
    return Invocation.with(
        new Installed(
            Catalogue.builtIn(),
            Importers.builtIn(),
            List.of(analysis),
            Tasks.ALL,
            Map.of(),
            List.of()),
        arguments);
  }

  private Invocation analyzeWith(Importer importer) throws IOException {
    Importers importers =
        new Importers(
            Stream.concat(Stream.of(importer), Importers.builtIn().installed().stream()).toList());
    return Invocation.with(
        new Installed(Catalogue.builtIn(), importers, List.of(), Tasks.ALL, Map.of(), List.of()),
        "analyze",
        Files.writeString(place.resolve("p1.csv"), PERIODS),
        "--format",
        "json");
  }

  private static Report tableNamed(String name, double value) {
    return Report.titled("Probe")
        .table(Table.named(name, "Total").column("total_s", "Total").row(value).build())
        .build();
  }

  @Test
  void aBuiltInAnalysisGivesWhatItsOwnCommandGives() {
    assertEquals(
        Invocation.typed("levelt --format csv").done(),
        Invocation.typed("compute levelt --format csv").done());
  }

  @Test
  void anAnalysisGetsTheDataAndItsResultsRecordTheirHashes() throws IOException {
    Files.writeString(place.resolve("p1.csv"), PERIODS);
    Path file =
        Files.writeString(place.resolve("x.rivalry"), "format = 1\n[[data]]\nfiles = ['p1.csv']\n");
    Probe total =
        new Probe(
            (experiment, progress) ->
                tableNamed(
                    "total",
                    experiment.data(progress).get(0).data().trials().get(0).periods().stream()
                        .mapToDouble(each -> each.durationS())
                        .sum()));
    assertEquals(
        "total_s\n10\n",
        with(total, "compute", "probe", file, "--format", "csv", "--out", place.resolve("out"))
            .done());
    assertTrue(
        Files.readString(place.resolve("out/results.json"))
            .contains(Sha256.of(place.resolve("p1.csv"))));
    with(total, "compute", "probe", place.resolve("out/resolved.rivalry")).done();
  }

  @Test
  void aFaultyAnalysisIsNamedAndWritesNothing() {
    for (Probe faulty :
        List.of(
            new Probe((experiment, progress) -> null),
            new Probe((experiment, progress) -> tableNamed("../outside", 1)),
            new Probe((experiment, progress) -> tableNamed("parameters", 1)),
            new Probe((experiment, progress) -> tableNamed("x", List.of(1).get(1))))) {
      Invocation run = with(faulty, "compute", "probe", "--out", place.resolve("out"));
      assertEquals(1, run.status());
      assertTrue(run.err().startsWith("rivalry: The analysis 'probe'"), run.err());
      assertEquals(0, place.toFile().list().length);
    }
  }

  @Test
  void aFaultyImporterIsNamedAndCostsNoOtherFormat() throws IOException {
    Invocation passedOver = analyzeWith(new Clumsy(false));
    assertEquals(4, passedOver.json("clear", "n").getAsInt());
    assertTrue(passedOver.err().contains("The importer 'clumsy'"), passedOver.err());
    Invocation failed = analyzeWith(new Clumsy(true));
    assertTrue(
        failed.status() != 0 && failed.err().matches("(?s).*p1.csv: The importer 'clumsy'.*oops.*"),
        failed.err());
  }

  @Test
  void aFileSaysWhichPluginItNeeds() throws IOException {
    Invocation run =
        Invocation.of(
            "simulate",
            Files.writeString(
                place.resolve("x.rivalry"), "format = 1\nmodel = 'ring'\nplugins = ['a.lab']\n"));
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("line 2") && run.err().contains("needs the plug-in a.lab"), run.err());
  }
}
