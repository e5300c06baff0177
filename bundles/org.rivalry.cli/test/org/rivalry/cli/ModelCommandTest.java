package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shpiro's durations are from an independent simulation. */
class ModelCommandTest {
  private static final String ODE =
      """
      par I1=.5, I2=.5, beta=1.1, g=.5
      f(x)=1/(1+exp(-(x-.2)/.1))
      u1'=-u1+f(I1-beta*u2-g*a1)
      u2'=-u2+f(I2-beta*u1-g*a2)
      a1'=(u1-a1)/100
      a2'=(u2-a2)/100
      init u1=1
      done
      """;

  @TempDir Path folder;

  @Test
  void anImportRunsAndItsInputsAreTheDrives() throws IOException {
    Path model = folder.resolve("a.model");
    Invocation.of(
            "model",
            "import",
            Files.writeString(folder.resolve("a.ode"), ODE),
            "--lead",
            "U2-u1",
            "--stimulus",
            "i2",
            "--mask",
            "I1",
            "--time-unit",
            "10ms",
            "--out",
            model)
        .done();
    assertEquals(
        822.0088, dominanceMs("--model", model, "--set", "m=0.3", "--set", "s0=0.3"), 0.01);
  }

  @Test
  void aRefusedImportNamesEachLineAndWritesNothing() throws IOException {
    Path ode = Files.writeString(folder.resolve("a.ode"), "global 1 u1 {u1=0}\nmarkov z 2\n" + ODE);
    Invocation refused =
        Invocation.of(
            "model", "import", ode, "--lead", "u2-u1", "--out", folder.resolve("a.model"));
    assertEquals(2, refused.status());
    assertTrue(refused.err().matches("(?s).*line 1.*'global'.*line 2.*'markov'.*"), refused::err);
    assertFalse(Files.exists(folder.resolve("a.model")));
  }

  @Test
  void anEditedFileIsNotReplacedUnlessAsked() throws IOException {
    Path model = Files.writeString(folder.resolve("mine.model"), "my work");
    assertEquals(2, Invocation.of("model", "show", "minimal", "--out", model).status());
    assertEquals("my work", Files.readString(model));
    Invocation.of("model", "show", "minimal", "--out", model, "--overwrite").done();
    assertTrue(Files.readString(model).contains("id = \"mine\""));
  }

  @Test
  void aResultsFolderRepeatsAfterItsModelHasGone() throws IOException {
    Path model = Files.createDirectory(folder.resolve("models")).resolve("mine.model");
    Invocation.of("model", "show", "shpiro2007", "--out", model).done();
    Path experiment =
        Files.writeString(
            folder.resolve("a.rivalry"),
            "format = 1\nmodel = 'models/mine.model'\n[simulation]\nduration = '10s'\n");
    Path out = folder.resolve("out");
    Invocation.of("simulate", experiment, "--out", out).done();
    Files.delete(model);
    assertEquals(1548.7891, dominanceMs(out.resolve("resolved.rivalry")), 0.01);
  }

  @Test
  void aModelOfFormatOneKeepsItsMeaning() {
    Path model = StoredFormatsTest.STUDY.resolve("every-key.model");
    assertEquals("", Invocation.of("model", "show", model).err());
    assertEquals(1548.7891, dominanceMs("--model", model, "--set", "g2=0.5"), 0.01);
  }

  /** Scaling both drives changes no time in a threshold-linear model, typed or not. */
  @Test
  void modelsAreComparedOnLeveltsPropositions() {
    Path model = folder.resolve("copy.model");
    Invocation.of("model", "show", "minimal", "--out", model).done();
    Invocation compared = Invocation.of("levelt", "--compare", model, "--format", "json");
    assertEquals(8, compared.json("models").getAsJsonArray().size());
    assertEquals("copy", compared.json("models", 7, "model").getAsString());
    assertEquals("met", compared.json("models", 4, "verdict").getAsString());
    assertEquals("not met", compared.json("models", 7, "verdict").getAsString());
  }

  private static double dominanceMs(Object... arguments) {
    Object[] all =
        Stream.concat(
                Stream.of(
                    "simulate", "--paradigm", "rivalry", "--duration", "10s", "--format", "json"),
                Stream.of(arguments))
            .toArray();
    return Invocation.of(all).json("cycle", "dominance_ms").getAsDouble();
  }
}
