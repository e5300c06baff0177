package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.Progress;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.FileFault;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.RegimesTask;

/** A place that cannot take the results is named, and what was there stays. */
class DiskFaultsTest {
  /** Every write to this device fails as on a full disk. */
  private static final Path FULL = Path.of("/dev/full");

  @TempDir Path folder;

  @Test
  void aFullDiskIsNamedWithTheRemedy() {
    assumeTrue(Files.exists(FULL));
    Invocation run = Invocation.of("simulate", "--trace", FULL);
    assertEquals(ExitReport.FAILED, run.status());
    assertTrue(run.err().matches("rivalry: /dev/full: .+\\. (Free|Check) .+\\.\n"), run.err());
  }

  @ParameterizedTest
  @EnumSource
  void aFigureOnAFullDiskNamesItsFile(FigureFormat format) {
    assumeTrue(Files.exists(FULL));
    Setup setup = Experiment.standard(Catalogue.builtIn()).setup();
    Figure figure = RegimesTask.report(setup, Simulation.DEFAULT, Progress.NONE).figures().get(0);
    IOException failure = assertThrows(IOException.class, () -> format.write(figure, FULL));
    assertEquals(FULL.toString(), FileFault.of(failure).place());
  }

  @Test
  void aFailureInADraftNamesTheFolderThatTheUserChose() throws IOException {
    try (StagingFolder draft = new StagingFolder(folder)) {
      IOException failure =
          assertThrows(
              IOException.class,
              () ->
                  AtomicFile.write(
                      draft.folder().resolve("a.csv"),
                      out -> {
                        throw new IOException("Disk quota exceeded");
                      }));
      assertEquals(
          folder + ": Disk quota exceeded. Free some space there, or choose another place.",
          FileFault.of(failure).message());
    }
  }

  @Test
  void aCopyThatFindsNoRoomNamesItsTarget() {
    assertEquals(
        "to.csv",
        FileFault.of(new FileSystemException("from.csv", "to.csv", "No space left on device"))
            .place());
  }

  @ParameterizedTest
  @ValueSource(strings = {"regimes --out", "sweep --vary a=3,4 --out", "init"})
  void aReadOnlyFolderIsNamed(String command) {
    assumeTrue(folder.toFile().setWritable(false, false));
    try {
      assumeFalse(Files.isWritable(folder), "root may write anywhere");
      Invocation run = into(command, folder);
      assertEquals(ExitReport.FAILED, run.status());
      assertTrue(
          run.err().startsWith("rivalry: " + folder)
              && run.err().contains("Permission was denied."),
          run.err());
    } finally {
      assertTrue(folder.toFile().setWritable(true));
    }
  }

  @Test
  void earlierResultsStayWholeIfOneFileCannotBeReplaced() throws IOException {
    into("regimes --out", folder).done();
    Files.delete(folder.resolve("report.html"));
    Files.createDirectory(folder.resolve("report.html"));
    String earlier = Files.readString(folder.resolve("boundaries.csv"));

    Invocation run = into("regimes --set a=4 --out", folder);

    assertTrue(run.err().contains("report.html: This is in the way"), run.err());
    assertEquals(earlier, Files.readString(folder.resolve("boundaries.csv")));
    assertTrue(ResultsFolder.isComplete(folder));
  }

  @Test
  void aResultNeverReplacesTheDataThatItCameFrom() throws IOException {
    Path data = folder.resolve("periods.csv");
    into("simulate --duration 40s --reports", data).done();
    String reports = Files.readString(data);

    Invocation run = Invocation.of("analyze", data, "--out", folder);

    assertEquals(ExitReport.BAD_INPUT, run.status());
    assertTrue(run.err().contains("periods.csv: This is one of the inputs"), run.err());
    assertEquals(reports, Files.readString(data));
    assertEquals(List.of("periods.csv"), List.of(folder.toFile().list()));
  }

  private static Invocation into(String command, Path place) {
    return Invocation.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(place)).toArray());
  }
}
