package org.example.laingchow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.SourceFile;

class SwitchLogImporterTest {
  private static ReportedTrial read(String text) throws IOException {
    SourceFile file = SourceFile.of("p7.log", text.getBytes(StandardCharsets.UTF_8));
    return new SwitchLogImporter()
        .read(file, DataOptions.NONE, new ImportLog(Progress.NONE))
        .trials()
        .get(0);
  }

  @Test
  void eachPerceptLastsUntilTheNext() throws IOException {
    ReportedTrial trial = read("#switchlog\n1 left\n3.5 right\n4 left\n");
    assertEquals("p7", trial.participant());
    assertEquals(List.of("left", "right"), trial.periods().stream().map(Period::state).toList());
    assertEquals(List.of(2.5, 0.5), trial.periods().stream().map(Period::durationS).toList());
  }

  @Test
  void aTimeThatGoesBackIsRefusedAtItsLine() {
    assertEquals(
        "line 3",
        assertThrows(BadInputException.class, () -> read("#switchlog\n2 left\n1 right")).place());
  }
}
