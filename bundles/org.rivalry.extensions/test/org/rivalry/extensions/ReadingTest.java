package org.rivalry.extensions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.analytic.Delay;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.Reading;
import org.rivalry.explore.sweep.SweepKeys;
import org.rivalry.explore.theory.TheoryTask;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.Statistic;
import org.rivalry.fitting.Target;

class ReadingTest {
  private static final ExperimentFormat FORMAT = Installed.builtIn("1").format();

  private static Experiment read(String text) {
    return FORMAT.read(text).orThrow("test");
  }

  private static List<Problem> problems(String text) {
    return FORMAT.read(text).problems();
  }

  @Test
  void aFormatAloneIsThePapersExperiment() {
    Experiment experiment = read("format = 1");
    assertEquals("tcfs", experiment.setup().paradigm().id());
    assertEquals(3.4, experiment.setup().get("a"));
    assertEquals(200_000, experiment.simulation().durationMs());
    assertEquals(experiment.setup(), read(Project.template("A \"title\"")).setup());
  }

  @Test
  void readsEverySection() {
    Experiment experiment =
        read(
            """
        format = 1
        title = "Δ"
        paradigm = "tbr"
        [parameters]
        g_s = 2
        gamma = "2.1 dB/s"
        tau_h = "1.1s"
        [simulation]
        solver = "euler"
        duration = "2min"
        step = "0.5ms"
        [theory]
        delay = "0.76s"
        [sweep]
        m = { from = 1, to = 0.1, count = 10 }
        a = [3.3, 4]
        [fit]
        method = "grid"
        target = { 2.1 = 4.61, "4.2" = 3.45 }
        grid.g_s = [1, 2]
        """);
    assertEquals("Δ", experiment.title());
    assertEquals(
        List.of(2.0, 2.1e-5, 1100.0),
        Stream.of("g_m", "gamma", "tau_h").map(experiment.setup()::get).toList());
    assertEquals(Simulation.PAPER.withDurationMs(120_000).withStepMs(0.5), experiment.simulation());
    assertEquals(new Delay.Given(760), experiment.get(TheoryTask.DELAY));
    assertEquals(
        List.of(new Axis.Spaced("m", 1, 0.1, 10), new Axis.Listed("a", List.of(3.3, 4.0))),
        experiment.get(SweepKeys.VARY).axes());
    assertEquals(0.3, experiment.get(SweepKeys.VARY).axes().get(0).cell(7));
    assertEquals(
        List.of(
            new Target(Statistic.MEAN, 2.1, 4.61, Double.NaN),
            new Target(Statistic.MEAN, 4.2, 3.45, Double.NaN)),
        FitKeys.of(experiment).targets());

    Experiment again = read(ExperimentText.resolved(experiment, FORMAT.sections()));
    assertEquals(
        List.of(
            experiment.title(),
            experiment.setup(),
            experiment.simulation(),
            experiment.get(TheoryTask.DELAY),
            experiment.get(SweepKeys.VARY),
            FitKeys.of(experiment)),
        List.of(
            again.title(),
            again.setup(),
            again.simulation(),
            again.get(TheoryTask.DELAY),
            again.get(SweepKeys.VARY),
            FitKeys.of(again)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [parameters];  gama = 1           | parameters.gama     | 3 | 3 | Did you mean 'gamma'?
      [paramters]                       | paramters           | 2 | 1 | Did you mean 'parameters'?
      a = 3                             | a                   | 2 | 1 | Move it under [parameters]
      [parameters];duration = "2s"      | parameters.duration | 3 | 1 | Move it under [simulation]
      [sweep];title = "x"               | sweep.title         | 3 | 1 | top of the file
      [parameters];a = -1               | parameters.a        | 3 | 1 | from 0 to
      [parameters];a = nan              | parameters.a        | 3 | 1 | cannot be NaN
      [parameters];a = true             | parameters.a        | 3 | 1 | must be a number
      [parameters];a = "3s"             | parameters.a        | 3 | 1 | plain number
      [parameters];a = "1,5"            | parameters.a        | 3 | 1 | decimal point
      [parameters];gamma = 4.2          | parameters.gamma    | 3 | 1 | "4.2dB/s"
      parameters = 3                    | parameters          | 2 | 1 | must be a section
      parameters = { m = 1, a = inf }   | parameters.a        | 2 | 23 | cannot be Infinity
      model = "minimall"                | model               | 2 | 1 | Did you mean 'minimal'?
      [simulation];duration = 200       | simulation.duration | 3 | 1 | has no unit
      [simulation];duration = "1e9s"    | simulation.duration | 3 | 1 | up to
      [simulation];solver = "euler";step = "1e-9ms" | simulation.step | 4 | 1 | steps
      [theory];delay = "-1ms"           | theory.delay        | 3 | 1 | from 0ms
      [sweep];a = []                    | sweep.a             | 3 | 1 | 0 values
      [sweep];a = { from = 1, to = 2 }  | sweep.a             | 3 | 1 | lacks 'count'
      [sweep];a = { from = 1, to = 2, count = 0.1 } | sweep.a | 3 | 1 | whole number
      [sweep];a = {from=1,to=2,count=99999};m = {from=1,to=2,count=99999} | sweep.m | 4 | 1 | the limit is 100,000,000
      [fit];target = { 2 = -3 }         | fit.target          | 3 | 1 | cannot be -3 s
      [parameters];a = 1,5              | ``                  | 3 | 6 | decimal point
      [parameters];a = .5               | ``                  | 3 | 5 | both sides
      [parameters];a = 1;a = 2          | ``                  | 4 | 1 | Keep one
      [simulation];duration = 200s      | ``                  | 3 | 15 | in quotes
      title = “x”                       | ``                  | 2 | 9 | straight quotes
      """)
  void namesThePlaceAndTheRemedy(String lines, String key, int line, int column, String advice) {
    Reading reading = FORMAT.read("format = 1\n" + lines.replace(';', '\n'));
    assertThrows(
        BadInputException.class, () -> reading.orThrow("test").requireValid(key.split("\\.")[0]));
    assertEquals(1, reading.problems().size(), reading.problems()::toString);
    Problem problem = reading.problems().get(0);
    assertEquals(
        List.of(key, line, column), List.of(problem.key(), problem.line(), problem.column()));
    assertTrue(problem.message().toString().contains(advice), problem::toString);
  }

  @Test
  void aNewerFormatIsTheOnlyProblemNamed() {
    List<Problem> problems = problems("format = 2\nnew_key = 1");
    assertEquals(1, problems.size());
    assertTrue(problems.get(0).cause().toString().contains("newer"));
  }

  @Test
  void reportsEveryFaultAndKeepsTheRestAsADraft() {
    String text = "format = 1\r\nparameters = { \"😀\" = 1, a = -1, m = 0.5 } # note\r\n";
    Reading reading = FORMAT.read(text);
    assertEquals(2, reading.problems().size());
    assertEquals(text.indexOf("a = -1"), reading.problems().get(1).offset());
    assertEquals(0.5, reading.draft().orElseThrow().setup().get("m"));
  }

  @Test
  void notesAValueThatTheParadigmOverridesUnlessTheSweepUsesIt() {
    String text = "format = 1\nparadigm = \"tbr\"\n[parameters]\ng_m = 2\n";
    assertEquals(
        List.of(Problem.Severity.NOTE), problems(text).stream().map(Problem::severity).toList());
    assertEquals(3, read(text).setup().get("g_m"));

    String swept = text + "[sweep]\nparadigm = [\"tcfs\", \"tbr\"]";
    assertEquals(List.of(), problems(swept));
    Experiment resolved = read(ExperimentText.resolved(read(swept), FORMAT.sections()));
    assertEquals(
        List.of(2.0, 3.0),
        resolved.get(SweepKeys.VARY).setups(resolved.model()).stream()
            .map(each -> each.get("g_m"))
            .toList());
  }

  @Test
  void refusesWhatIsTooLongOrTooDeep() {
    assertTrue(
        problems("format = 1\n#" + "x".repeat(Source.MAX_LENGTH))
            .get(0)
            .cause()
            .toString()
            .contains("1,000,000"));
    assertTrue(problems("format = 1\na = " + "[".repeat(100_000)).get(0).isError());
    assertTrue(problems("format = 1\n" + "a.".repeat(100_000) + "a = 1").get(0).isError());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void anyEncodingReadsAlikeAndSavesTheSameBytes(String charset, boolean marked)
      throws IOException {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + "format = 1\r\ntitle = \"Müller – 2\"\r\n").getBytes(charset);
    ExperimentFile file = ExperimentFile.load(new ByteArrayInputStream(bytes));
    Reading reading = file.read(FORMAT);
    assertEquals("Müller – 2", reading.orThrow("test").title());
    assertEquals(charset.startsWith("windows") ? 1 : 0, reading.problems().size());
    assertArrayEquals(bytes, file.encoding().encode(file.text()));
  }

  @Property(tries = 1500, seed = "11")
  void aMutatedFileGivesAnExperimentOrAProblemWithinTheText(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            Project.template("T").replaceAll("#.*", "")
                + "[sweep]\ngamma = { from = 2.1e-5, to = 6.3e-5, count = 30 }\n"
                + "paradigm = [\"tbr\"]\n[fit]\nmethod = \"grid\"\ntarget = { 2.1 = 4 }\n[fit.grid]\nm = [1, 2]\n");
    List<String> pieces =
        List.of(
            "",
            "",
            "\"",
            "'",
            "[",
            "]",
            "{",
            "}",
            "=",
            ".",
            ",",
            "-",
            "e9",
            "0",
            "\n",
            "\r",
            "\\",
            "#",
            "😀",
            "\uD83D",
            "nan",
            "1979-05-27");
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
    }
    Reading reading = FORMAT.read(text.toString());
    assertNotEquals(
        reading.experiment().isPresent(), reading.problems().stream().anyMatch(reading::blocksAll));
    for (Problem problem : reading.problems()) {
      assertTrue(
          problem.offset() + problem.length() <= text.length()
              && !problem.remedy().toString().isBlank(),
          problem::toString);
    }
  }

  @Test
  void resultsGoBesideTheExperimentsFolder(@TempDir Path folder) throws IOException {
    Path file = Project.create(folder);
    assertEquals(folder.resolve("results"), Project.resultsFolderFor(file));
    assertEquals(
        folder.resolve("results"),
        Project.resultsFolderFor(folder.resolve("experiments/pilot/x.rivalry")));
    assertEquals(
        folder.resolve("loose/results"),
        Project.resultsFolderFor(folder.resolve("loose/x.rivalry")));
    Files.writeString(file, "mine");
    assertThrows(BadInputException.class, () -> Project.create(folder));
    assertEquals("mine", Files.readString(file));
  }

  @Test
  void anErrorInOneSectionLeavesTheOthersUsable() {
    Experiment experiment =
        read(
            "format = 1\nparadigm = \"rivalry\"\n[sweep]\ngamma = [-1]\n[plan]\n[theory]\ndelay = \"fitted\"");
    assertEquals(Set.of("sweep", "plan"), experiment.faults().keySet());
    assertEquals(Delay.FITTED, experiment.get(TheoryTask.DELAY));
    assertEquals(
        "test, line 4, column 1",
        assertThrows(BadInputException.class, () -> experiment.get(SweepKeys.VARY)).place());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a = 3", "[paramters]", "[parameters]\na = -1", "[simulation]\ntrials = 0"})
  void anErrorInWhatAllTasksNeedBlocksThemAll(String lines) {
    assertEquals(Optional.empty(), FORMAT.read("format = 1\n" + lines).experiment());
  }

  @Test
  void onlyNoiseOrAPlanDrawsASeed() {
    assertEquals(
        List.of(false, true, true),
        Stream.of("", "[sweep]\nsigma = [0, 0.001]", "[plan]")
            .map(lines -> read("format = 1\n" + lines))
            .map(experiment -> Tasks.ALL.stream().anyMatch(task -> task.isRandom(experiment)))
            .toList());
  }
}
