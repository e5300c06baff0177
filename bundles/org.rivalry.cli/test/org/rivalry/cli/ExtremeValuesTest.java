package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Zero, negative, huge, tiny and missing numbers give an answer or a refusal. The options come from
 * picocli and the parameters from the models, so a new one is tried without being listed here.
 */
class ExtremeValuesTest {
  private static final List<String> VALUES =
      List.of("0", "-1", "1e300", "1e-300", "999999999", "1e999", "NaN");

  private static final Set<String> NEVER_A_QUANTITY = Set.of("-1", "1e999", "NaN");

  /** The labels of options whose value is a name, which may look like any number. */
  private static final Set<String> NAMES = Set.of("NAME", "COLUMN", "FACTORS", "CODE=STATE");

  /** The least that each command needs, with whatever makes it quick. */
  private static final Map<String, String> NEEDS =
      Map.of(
          "sweep",
          "--vary s0=1.1,1.2",
          "analyze",
          "DATA",
          "overlay",
          "DATA",
          "fit",
          "--target 4.2=3.45 --free g_m --starts 1 --resamples 0",
          "plan",
          "--treatment paradigm=tbr --rates 4.2",
          "reproduce",
          "--out OUT");

  /** Where the number stands in an option that takes more than a number, by its label. */
  private static final Map<String, List<String>> FORMS =
      Map.ofEntries(
          Map.entry("TIME", List.of("#s")),
          Map.entry("DELAY", List.of("#s")),
          Map.entry("SIZE", List.of("#s", "#%")),
          Map.entry("K/N", List.of("#/2", "1/#")),
          Map.entry("NAME=VALUE", List.of("a=#")),
          Map.entry("NAME=VALUES", List.of("a=3,#", "a=#:4:3", "a=3:#:3", "a=3:4:#")),
          Map.entry("NAME=LOW:HIGH", List.of("g_m=#:3", "g_m=0:#")),
          Map.entry("NAME[=FROM:TO]", List.of("a=#:4", "s0=1:#")),
          Map.entry("FACTOR=NAMES", List.of("condition=#")),
          Map.entry("MODEL:NAMES", List.of("minimal:a=#:4", "minimal:a,m=#")),
          Map.entry("RATE=VALUE,...", List.of("#=3", "4.2=#", "4.2=3+-#")),
          Map.entry("FACT=VALUE,...", List.of("participants=#", "trials=#", "trial_length=#s")),
          Map.entry("ROLE=NAME", List.of("time=#")),
          Map.entry("CODE=STATE", List.of("#=mixed")),
          Map.entry("COLUMN=VALUE", List.of("trial=#")));

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheData() {
    Invocation.of("simulate", "--duration", "40s", "--reports", folder.resolve("DATA.csv")).done();
  }

  /** An option that commands share is tried once, and not under the slow {@code run}. */
  @TestFactory
  Stream<DynamicTest> everyOption() {
    Commands commands = Invocation.commands(Terminal.ofProcess());
    Set<Object> declarations = new HashSet<>();
    List<DynamicTest> tests = new ArrayList<>();
    for (String command :
        commands.names().stream().sorted(Comparator.comparing("run"::equals)).toList()) {
      for (OptionSpec option :
          commands.parser(command).getSubcommands().get(command).getCommandSpec().options()) {
        if (option.arity().max() > 0
            && !Set.of("DIR", "OUT.csv").contains(option.paramLabel())
            && declarations.add(List.of(option.longestName(), option.description()[0]))) {
          tests.add(
              DynamicTest.dynamicTest(
                  command + " " + option.longestName(), () -> tryAll(command, option)));
        }
      }
    }
    assertTrue(tests.size() > 50, "options found: " + tests.size());
    return tests.stream();
  }

  @TestFactory
  Stream<DynamicTest> everyParameter() {
    return Catalogue.builtIn().models().stream()
        .flatMap(
            model ->
                model.parameters().stream()
                    .map(
                        parameter ->
                            DynamicTest.dynamicTest(
                                model.id() + " " + parameter.id(),
                                () -> tryAll(model, parameter))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate --duration 100001s",
        "simulate --solver euler --step 1e-6ms",
        "simulate --set sigma=0.001 --step 1e-6ms",
        "simulate --set sigma=1 --trials 100000 --reports OUT",
        "simulate --trace OUT --trace-every 0.1ms",
        "sweep --vary a=0:1:10001 --vary m=0:1:10000",
        "fit --target 4.2=3 --grid g_m=1:3:501 --grid m=0:1:500"
      })
  void workPastALimitIsRefused(String line) {
    Path out = folder.resolve("refused.csv");
    Invocation run =
        Invocation.of(
            Stream.of(line.split(" ")).map(word -> word.equals("OUT") ? out : word).toArray());
    assertEquals(ExitReport.BAD_INPUT, run.status(), run.err());
    assertFalse(Files.exists(out));
  }

  private static void tryAll(String command, OptionSpec option) throws IOException {
    String label = option.paramLabel();
    assertTrue(FORMS.containsKey(label) || !label.contains("="), "FORMS lacks " + label);
    for (String form : FORMS.getOrDefault(label, List.of("#"))) {
      for (String value : VALUES) {
        List<String> line = line(command, option.longestName(), form.replace("#", value));
        int status = answerOrRefusal(line);
        if (NEVER_A_QUANTITY.contains(value) && !NAMES.contains(label)) {
          assertEquals(ExitReport.BAD_INPUT, status, line.toString());
        }
      }
    }
  }

  private static void tryAll(Model model, Parameter parameter) throws IOException {
    Range allowed = parameter.allowed();
    for (double value :
        new TreeSet<>(
            List.of(
                allowed.min(),
                allowed.max(),
                allowed.clamp(1e-300),
                Math.nextDown(allowed.min()),
                Math.nextUp(allowed.max()),
                Double.NaN))) {
      String setting = parameter.id() + "=" + value;
      // Only the minimal model has a theory and regimes.
      for (String command :
          model.id().equals("minimal")
              ? List.of("simulate", "theory", "regimes")
              : List.of("simulate")) {
        List<String> line =
            line(command, "--model", model.id(), "--set", setting, "--duration", "10s");
        assertEquals(
            allowed.contains(value) ? ExitReport.DONE : ExitReport.BAD_INPUT,
            answerOrRefusal(line),
            line.toString());
      }
    }
  }

  /** Returns the exit status, after checking that it came with strict JSON or with advice. */
  private static int answerOrRefusal(List<String> line) throws IOException {
    Invocation run = Invocation.of(line.toArray());
    String context = line + "\n" + run.err();
    assertFalse(run.err().contains("Exception"), context);
    if (run.status() == ExitReport.DONE) {
      JsonReader json = new JsonReader(new StringReader(run.out()));
      json.setStrictness(Strictness.STRICT);
      json.skipValue();
    } else {
      assertEquals(ExitReport.BAD_INPUT, run.status(), context);
      assertTrue(run.err().matches("(?s).*[.?] [A-Z].*[.?]\\n"), context);
    }
    return run.status();
  }

  /** A command with some options and their values, which replace those that it has anyway. */
  private static List<String> line(String command, String... options) {
    List<String> words =
        new ArrayList<>(
            List.of(
                (command + " " + NEEDS.getOrDefault(command, "") + " --format json").split(" +")));
    words.replaceAll(
        word ->
            switch (word) {
              case "DATA" -> folder.resolve("DATA.csv").toString();
              case "OUT" -> folder.resolve("out").toString();
              default -> word;
            });
    for (int i = 0; i < options.length; i += 2) {
      int at = words.indexOf(options[i]);
      if (at >= 0) {
        words.subList(at, at + 2).clear();
      }
    }
    words.addAll(List.of(options));
    return words;
  }
}
