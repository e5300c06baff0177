package org.rivalry.explore.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.equations.ModelFormat;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.Grid;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.regimes.CycleMap;
import org.rivalry.explore.regimes.RegimePlane;
import org.rivalry.explore.sensitivity.Sensitivity;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.trials.Pool;

/** Synthetic models that give NaN at some values, and whose names are those of our columns. */
class AwkwardModelsTest {
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of(SweepKeys.SECTION));

  /** A van der Pol oscillator. The formulas are added to its slope, lead, start and noise. */
  private static Experiment oscillator(String slope, String lead, String start, String noise) {
    String text =
        """
        format = 1
        id = "awkward"
        equations = '''
        stimulus' = k * (stimulus - stimulus^3/3 - state_stimulus + S - m + %s)
        state_stimulus' = k * stimulus / 50
        lead = stimulus + %s
        '''
        [parameters]
        m = 1
        s0 = 1
        depth = { value = 1, min = -9, max = 9 }
        k = { value = 0.05, unit = "1/ms" }
        [start]
        stimulus = "1 + %s"
        [noise]
        stimulus = "%s"
        """
            .formatted(slope, lead, start, noise);
    Experiment experiment =
        Experiment.of(ModelFormat.read(text).orThrow("awkward"), StandardParadigm.RIVALRY);
    return experiment.withSimulation(experiment.simulation().withDurationMs(30_000).withSeed(1));
  }

  private static Sweep sweep(Experiment experiment) {
    Grid grid = new Grid(List.of(new Axis.Listed("depth", List.of(-1.0, 1.0, -2.0))));
    return new Sweep(experiment.with(SweepKeys.VARY, grid), 2);
  }

  private static List<String> statuses(String rows) {
    return rows.lines().map(row -> row.split(",")[1]).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt(depth)/99, 0, 0, 0, periodic",
    "0, sqrt(depth)/99, 0, 0, periodic",
    "0, 0, sqrt(depth), 0, periodic",
    "0, 0, 0, sqrt(depth)/999, noisy",
    "sqrt(depth)/99, 0, 0, 0.001, noisy"
  })
  void aCellWithoutNumbersIsARowThatSurvivesResumingAndMerging(
      String slope, String lead, String start, String noise, String sound, @TempDir Path folder)
      throws IOException {
    Sweep sweep = sweep(oscillator(slope, lead, start, noise));
    ShardWriter writer = new ShardWriter(sweep, Shard.WHOLE, Map.of("rivalry", "1"));
    StringWriter whole = new StringWriter();
    writer.writeTo(whole, Progress.NONE);
    assertThrows(
        CancellationException.class, () -> writer.writeInto(folder, rows -> {}, () -> true));
    try (Stream<Path> files = Files.list(folder)) {
      String text = whole.toString();
      Files.writeString(
          files.findFirst().orElseThrow(), text.substring(0, text.indexOf("\n-2,") + 1));
    }
    List<Integer> resumed = new ArrayList<>();
    writer.writeInto(folder, resumed::add, Progress.NONE);
    assertEquals(List.of(2), resumed);

    StringWriter table = new StringWriter();
    Shards shards = Shards.find(List.of(folder), FORMAT);
    shards.join(table, Progress.NONE);
    SweepSample sample = shards.sample(Progress.NONE);
    assertEquals(List.of("status", "invalid", sound, "invalid"), statuses(table.toString()));
    assertTrue(table.toString().startsWith("parameter_depth,status,"));
    assertEquals(2, sample.count(Status.INVALID));
    assertFalse(new SweepReport(sample).figures().isEmpty());
  }

  @Test
  void aFaultOfTheSettingsStillEndsASweep() {
    Experiment noisy = oscillator("depth/99", "0", "0", "0.001");
    Sweep sweep = sweep(noisy.withSimulation(noisy.simulation().withStepMs(1e6)));
    assertThrows(
        BadInputException.class,
        () -> sweep.writeRows(Sweep.RowFormat.CSV, new StringWriter(), Progress.NONE));
  }

  @Test
  void mapsAndSensitivityGoOnPastSuchValues() {
    Experiment experiment = oscillator("sqrt(depth - 0.99)/99", "0", "0", "0");
    Setup setup = experiment.setup();
    CycleMap map =
        new CycleMap(
            setup,
            experiment.simulation(),
            new RegimePlane.Span(setup.parameter("depth"), new Range(0, 2)),
            new RegimePlane.Span(setup.parameter("k"), new Range(0.04, 0.05)),
            2);
    map.fill(Progress.NONE, () -> {});
    assertEquals(
        List.of(Status.INVALID, Status.PERIODIC, Status.INVALID, Status.PERIODIC),
        map.cycles().stream().map(cycle -> cycle.status()).toList());
    assertTrue(
        Sensitivity.of(setup, experiment.simulation(), 5, 2, Progress.NONE)
            .summary()
            .contains("(invalid)"));
  }

  @Test
  void aTraceHasNoTwoColumnsOfOneName() throws IOException {
    Experiment experiment = oscillator("depth/99", "0", "0", "0");
    StringWriter out = new StringWriter();
    Trace.every(experiment.simulation().trial(experiment.setup(), Progress.NONE), 1e4)
        .writeCsv(out, Progress.NONE);
    assertEquals(
        "time_ms,stimulus,contrast_db,state_state_stimulus,state_stimulus,mask_drive,target_drive",
        out.toString().lines().findFirst().orElseThrow());
  }

  @Test
  void onlyTheContrastRateTakesDecibelsASecond() {
    Setup setup = oscillator("depth/99", "0", "0", "0").setup();
    assertEquals(4.2e-5, Quantities.value(setup, setup.model().roles().rate(), "4.2dB/s"));
    assertThrows(BadInputException.class, () -> Quantities.value(setup, "k", "4.2dB/s"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theStatedRuleOnBriefPeriodsIsTheOneApplied(boolean leftOut) {
    // The minimal model has no dead band, and a model file has one by default.
    Experiment experiment =
        leftOut
            ? Experiment.standard(Catalogue.builtIn()).withParameter("sigma", 0.02)
            : oscillator("depth/99", "0", "0", "0.3");
    Pool pool = Pool.of(experiment.setup(), experiment.simulation(), 1, Progress.NONE);
    long periods = pool.first().switches().size() - 4;
    boolean allCount = pool.dominance().count() + pool.suppression().count() == periods;
    assertEquals(leftOut, !allCount);
    assertEquals(!allCount, pool.rules().contains("0.5 s"));
  }
}
