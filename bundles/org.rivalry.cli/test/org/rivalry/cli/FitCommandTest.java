package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
  private static final String PUBLISHED = "fit --target 2.1=4.61,4.2=3.45,6.3=3.08 ";

  @TempDir Path folder;

  @Test
  void thePublishedTargetsGiveParametersAndALoss() {
    Invocation fit =
        Invocation.typed(PUBLISHED + "--free g_m,m --bounds m=0.1:4 --loss absolute --format json");
    assertTrue(fit.json("loss").getAsDouble() <= 0.10);
    assertEquals(1.88, fit.json("parameters", "g_m").getAsDouble(), 0.02);
    assertTrue(fit.json("intervals", "m").isJsonNull());
  }

  @Test
  void aFitsFolderRepeatsItself() throws IOException {
    Path reports = folder.resolve("reports.csv");
    Invocation.of("simulate", "--set", "g_m=1.9", "--reports", reports).done();
    Path first = folder.resolve("first");
    Invocation fit =
        Invocation.of(
            "fit",
            reports,
            "--exclusions",
            "none",
            "--skip-first",
            "8",
            "--free",
            "g_m",
            "--by",
            "participant",
            "--resamples",
            "40",
            "--out",
            first,
            "--format",
            "json");
    assertEquals(1.9, fit.json("fits", 0, "parameters", "g_m").getAsDouble(), 0.001);
    assertTrue(Files.exists(first.resolve("figures/fit-profiles.png")));
    Path resolved = first.resolve("resolved.rivalry");
    assertEquals(
        Files.readString(first.resolve("fit-parameters.csv")),
        Invocation.of("fit", resolved, "--format", "csv").done());
    Invocation.of("run", resolved, "--out", folder.resolve("second")).done();
    assertEquals(
        Files.readString(first.resolve("fit-parameters.csv")),
        Files.readString(folder.resolve("second/fit-parameters.csv")));
  }

  @Test
  void optionsWinOverTheFile() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.rivalry"),
            "format = 1\n[fit]\ntarget_median = { 2.1 = 9 }\nfree = ['a']\n");
    Invocation fit =
        Invocation.of(
            "fit",
            file,
            "--target",
            "4.2=3.113241",
            "--free",
            "m",
            "--set",
            "m=1",
            "--format",
            "json");
    assertEquals(0.8, fit.json("parameters", "m").getAsDouble(), 1e-4);
    assertEquals(1, fit.json("residuals").getAsJsonArray().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --paradigm tbr --free g_m        | sets g_m = g_s
      --paradigm tbr                   | No parameter is free
      --paradigm rivalry               | has none
      --target-cv 2.1=0.4              | Free sigma
      --target-cv 9=0.4 --free sigma   | no duration beside it
      --target-depth 2.1=9+-1          | Only some
      --bounds a=0.1:0.2 --starts 1    | No fit was found
      --grid gamma=1e-5,2e-5           | cannot be fitted
      --free a,m,g_m,g_s,tau_h --method grid | a fit may have 250000
      --rate 4.2                       | need files of data
      reports.csv                      | both data and typed targets
      """)
  void aFitThatCannotBeDoneSaysWhy(String options, String words) {
    Invocation fit = Invocation.typed(PUBLISHED + options);
    assertEquals(2, fit.status());
    assertTrue(fit.err().contains(words), fit.err());
  }
}
