package org.rivalry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

class PilotTest {
  private static final Setup SETUP = Setup.of(new MinimalModel(), StandardParadigm.TCFS);

  @TempDir Path folder;

  private Pilot read(String table) throws IOException {
    Files.writeString(folder.resolve("fit-observers.csv"), table);
    return Pilot.read(folder, SETUP, "tau_h"::equals);
  }

  @Test
  void theChangeIsThatWithinThoseWhoHadBothLevels() throws IOException {
    Pilot pilot =
        read(
            """
        participant,level,model,parameter_a,parameter_g_s,parameter_m,parameter_tau_h
        p:1,placebo,minimal,3.2,3,0.9,1500
        p2,placebo,minimal,3.6,3,0.9,1500
        p:1,drug,minimal,3.3,3,0.9,1500
        """);
    // g_s is the experiment's already, and tau_h was chosen anew.
    assertEquals(
        List.of(
            new Observer("p:1", Map.of("a", 3.2, "m", 0.9)),
            new Observer("p2", Map.of("a", 3.6, "m", 0.9))),
        pilot.observers());
    assertEquals(Map.of("a", 3.5), pilot.treatment().values());
    pilot.observers().forEach(each -> assertEquals(each, Observer.parse(each.text(), SETUP)));
  }

  @Test
  void aPilotIsConfirmedOnlyIfItsFitSaysSo() throws IOException {
    String table = "participant,level,model,parameter_a\np1,,minimal,3.2\n";
    assertEquals(List.of("paradigm", "participants"), read(table).missingFacts());
    Path reading = folder.resolve("fit-reading.csv");
    Files.writeString(reading, "confirmed,missing_facts\nfalse,participants\n");
    assertEquals(List.of("participants"), read(table).missingFacts());
    Files.writeString(reading, "confirmed,missing_facts\ntrue,\n");
    assertEquals(List.of(), read(table).missingFacts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      participant,time_s/p1,3 | not a table of observers
      participant,level,model,parameter_a | not a table of observers
      participant,level,model,parameter_a/p1,,minimal | not a table of observers
      participant,level,model,parameter_g/p1,,wilson2003,1 | fit of 'wilson2003'
      participant,level,model,parameter_a/p1,,minimal,many | many
      """)
  void anotherTableIsRefusedByName(String table, String reason) {
    String message =
        String.valueOf(
            assertThrows(BadInputException.class, () -> read(table.replace('/', '\n')))
                .getMessage());
    assertTrue(message.contains(reason) && message.contains("fit-observers.csv"), message);
  }
}
