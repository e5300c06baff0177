package org.rivalry.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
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

  private static final class MultipleTask implements PlainTask<Table> {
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
    public Table compute(Request request, Progress progress) {
      return Table.named("multiple", "Multiple")
          .column("value", "Value")
          .row(request.get(TIMES) * request.experiment().setup().get("a"))
          .build();
    }

    @Override
    public void report(Table table, Request request, Results results, Progress progress) {
      Panel panel =
          Panel.of(Axis.of("x"), Axis.of("y"))
              .with(Layer.dots(Ink.STRONG, new double[] {1}, table.numbers("value")));
      results.add(
          Report.titled("Multiple")
              .table(table)
              .figure(Figure.of("multiple", "Multiple", List.of(panel)))
              .build());
    }

    @Override
    public void print(Table table, Request request, Output output) throws IOException {
      output.print(out -> TextTable.write(table, out), () -> table, () -> table);
    }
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
