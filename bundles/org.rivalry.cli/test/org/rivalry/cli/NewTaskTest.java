package org.rivalry.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.Tasks;
import org.rivalry.importers.Importers;

/** A task that is only listed has a command, a section, a figure and a part in a run. */
class NewTaskTest {
  private static final Key<Integer> TIMES =
      new Key<>(
          "multiple.times",
          "Times",
          ValueTypes.count("times", 1, 9),
          2,
          "How many times the inhibition.");

  @TempDir private Path folder;

  private record Factors(int times, double inhibition) {}

  private static final class MultipleTask implements Task<Factors, Table> {
    @Override
    public Usage usage() {
      return new Usage(
          "multiple",
          "Multiple",
          Usage.Input.EXPERIMENT,
          "Multiplies.\nrivalry multiple --times 3");
    }

    @Override
    public Optional<Section> section() {
      return Optional.of(Section.of(List.of(TIMES)));
    }

    @Override
    public Factors settings(Request request) {
      return new Factors(request.get(TIMES), request.experiment().setup().get("a"));
    }

    @Override
    public Table compute(Factors factors, Progress progress) {
      return Table.named("multiple", "Multiple")
          .column("value", "Value", Column.Kind.NUMBER)
          .row(factors.times() * factors.inhibition())
          .build();
    }

    @Override
    public Report report(Table table) {
      Panel panel =
          Panel.of(Axis.of("x"), Axis.of("y"))
              .with(Layer.dots(Ink.STRONG, new double[] {1}, table.numbers("value")));
      return Report.titled("Multiple")
          .answer("It is larger.")
          .doubt("It may not be.")
          .figure(Figure.of("multiple", "Multiple", List.of(panel)))
          .table(table)
          .details("Why")
          .paragraph("It was multiplied.")
          .build();
    }
  }

  @Test
  void theTerminalShowsItsReportWithDetailsOnRequestAndDoubtsOnStandardError() {
    Invocation brief = rivalry("multiple");
    assertTrue(
        brief.done().startsWith("It is larger.\n\nMultiple\n  Value\n   6.80\n"), brief.out());
    assertTrue(brief.out().contains("Add --details for: Why."), brief.out());
    assertFalse(brief.out().contains("It was multiplied."));
    assertTrue(rivalry("multiple", "--details").done().contains("It was multiplied."));
    assertEquals(
        "rivalry: warning: It may not be.\n", rivalry("multiple", "--format", "csv").err());
  }

  private static Invocation rivalry(Object... arguments) {
    List<Task<?, ?>> tasks =
        Stream.concat(Tasks.ALL.stream(), Stream.of(new MultipleTask())).toList();
    return Invocation.with(
        new Installed(
            Catalogue.builtIn(), Importers.builtIn(), List.of(), tasks, Map.of(), List.of()),
        arguments);
  }

  @Test
  void itHasACommandWhoseOptionWinsOverItsSection() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.rivalry"), "format = 1\nparameters.a = 3\nmultiple.times = 4");
    assertEquals("value\n12\n", rivalry("multiple", file, "--format", "csv").done());
    assertEquals("value\n15\n", rivalry("multiple", file, "--times", 5, "--format", "csv").done());
    assertTrue(rivalry("help", "multiple").done().contains("--times=N"));
    assertTrue(rivalry("multiple", "--times", 10).err().contains("--times 10: There cannot be"));
  }

  @Test
  void aRunDoesItAndGoesOnWithoutASectionThatIsAtFault() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.rivalry"),
            "format = 1\nparadigm = \"rivalry\"\nmultiple.times = 1\nsweep.gamma = [-1]");
    Path out = folder.resolve("out");
    Invocation run = rivalry("run", file, "--out", out);
    assertEquals(ExitReport.BAD_INPUT, run.status());
    assertTrue(run.err().contains("leaves out 'Sweep'") && run.err().contains("line 4"), run.err());
    assertTrue(Files.readString(out.resolve("report.html")).contains("gamma cannot be -1"));
    assertEquals("value\n3.4\n", Files.readString(out.resolve("multiple.csv")));
    assertTrue(Files.exists(out.resolve("figures/multiple.svg")));
    assertTrue(
        Files.readString(out.resolve("resolved.rivalry")).contains("[multiple]\ntimes = 1\n"));

    Invocation simulate = rivalry("simulate", file);
    assertTrue(
        simulate.done().contains("Status:") && simulate.err().contains("does not use [sweep]"),
        simulate.err());
    assertEquals(ExitReport.BAD_INPUT, rivalry("sweep", file).status());
  }

  @Test
  void theCommandLineKnowsNoCapability() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.rivalry\\.(statistics|explore|fitting|planning|paper)\\..*")
        .check(
            new ClassFileImporter()
                .importUrl(Commands.class.getProtectionDomain().getCodeSource().getLocation()));
  }
}
