package org.rivalry.equations.xpp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Switch;
import org.rivalry.equations.Models;
import org.rivalry.equations.PublishedModel;
import org.rivalry.equations.TextModel;

/** The expected values are what XPPAUT 6.11 gives. */
class OdeFilesTest {
  private static final Path XPPAUT = Path.of("/usr/bin/xppaut");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "x'=2^3^2; 64",
        "p A=3~dX/dT=-a**2; -9",
        "x'=2*3>4; 0",
        "x'=1+2<2; 1",
        "x'=1+1&0; 1",
        "x'=2*0|1+1; 2",
        "x'=heav(0)+sign(0)+mod(-1,3)+log(exp(1)); 4",
        "x'=if(x<1)then(5)else(6); 5",
        "par b=1/2~x(0)=1/2~x'=b+x; 2",
        "num c=3~params a=1 b=2,d=4~!e=a+b~q=e*c~f(a)=a*d~x'=f(q); 36",
        "i x=2~x'=x+\\~3~aux y=x~done~x'=7; 5",
        "`\" note~par m=2,gamma=3,s0=4,lead=5~x'=m*gamma*s0*lead`; 120"
      })
  void quirksAreKept(String ode, double slope) {
    assertEquals(
        slope, Models.slopesAtStart(imported(ode.replace('~', '\n'), "x", "1ms"))[0], 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "par a = 3; no space",
        "y'=2*-3; no sign after",
        "y'=2^-1; no sign after",
        "y'=1 # note; # comment",
        "global 1 x {x=0}; 'global'",
        "table w % 3 0 1 t; 'table'",
        "markov z 2; 'markov'",
        "y'=delay(x,1); 'delay'",
        "y'=ran(1); 'ran'",
        "y[1..3]'=1; array",
        "y'=int{exp(-t)#x}; Volterra",
        "y(t+1)=x; difference equation",
        "@ meth=discrete; meth=discrete",
        "par X=1; is taken"
      })
  void theRestIsRefusedByLineAndName(String line, String words) {
    OdeImport.Conversion conversion =
        OdeImport.of("x'=-x\n" + line, new OdeImport.Choices("a", "x", "", "", "1ms"));
    assertTrue(conversion.text().isEmpty());
    Problem error = conversion.problems().get(0);
    assertEquals(2, error.line());
    assertTrue(error.cause().toString().contains(words), error::toString);
  }

  @Test
  void aWienerVariableBecomesNoiseInTheFilesUnitOfTime() {
    TextModel model = imported("wiener w\npar s=6,tau=2\nx'=(1-x+s*w)/tau", "x", "100ms");
    assertEquals(0.5 / 100, Models.slopesAtStart(model)[0], 1e-15);
    assertEquals(3 / Math.sqrt(100), Models.rivalry(model, "").dynamics().noise(0), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({"SHPIRO_2009, u2-u1, 1s", "LI_2017, lead_1, 1ms"})
  void anExportComesBackTheSame(PublishedModel model, String lead, String unit) {
    TextModel back = imported(OdeExport.of(Models.rivalry(model, "")), lead, unit);
    assertArrayEquals(Models.slopesAtStart(model), Models.slopesAtStart(back), 1e-15);
    for (int i = 0; i < model.variables().size(); i++) {
      assertEquals(
          Models.rivalry(model, "").dynamics().noise(i),
          Models.rivalry(back, "").dynamics().noise(i),
          1e-15);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "minimal, TCFS, 1",
    "wilson2003, RIVALRY, 1",
    "shpiro2007, TCFS, 10",
    "noest2007, RIVALRY, 1000",
    "li2017, RIVALRY, 1"
  })
  void xppautRunsAnExportToTheSameSwitches(
      String id, StandardParadigm paradigm, double unitMs, @TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(XPPAUT), "XPPAUT is not installed");
    Setup setup = Setup.of(PublishedModel.addTo(Catalogue.builtIn()).model(id), paradigm);
    Files.writeString(folder.resolve("a.ode"), OdeExport.of(setup));
    new ProcessBuilder(XPPAUT.toString(), "a.ode", "-silent")
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
    List<Double> theirs = crossings(folder.resolve("output.dat"), unitMs);
    List<Double> ours =
        Simulation.DEFAULT.withDurationMs(20_000).trial(setup, Progress.NONE).switches().stream()
            .map(Switch::timeMs)
            .toList();
    for (int back = 1; back <= 4; back++) {
      assertEquals(ours.get(ours.size() - back), theirs.get(theirs.size() - back), 3);
    }
  }

  /** The times at which the last column changes its sign. */
  private static List<Double> crossings(Path table, double unitMs) throws IOException {
    List<Double> times = new ArrayList<>();
    double before = 0;
    for (String line : Files.readAllLines(table)) {
      double[] row = Stream.of(line.strip().split(" +")).mapToDouble(Double::valueOf).toArray();
      if (before * row[row.length - 1] < 0) {
        times.add(row[0] * unitMs);
      }
      before = row[row.length - 1];
    }
    return times;
  }

  private static TextModel imported(String ode, String lead, String unit) {
    OdeImport.Conversion conversion =
        OdeImport.of(ode, new OdeImport.Choices("a", lead, "", "", unit));
    return Models.of(
        conversion.text().orElseThrow(() -> new AssertionError(conversion.problems())));
  }
}
