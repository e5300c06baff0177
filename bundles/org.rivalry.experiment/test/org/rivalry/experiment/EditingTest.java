package org.rivalry.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.toml.Change;
import org.rivalry.experiment.toml.TextEdit;

class EditingTest {
  private static final Key<Grid> SWEEP = new Key<>("sweep", "Vary", new GridType(), Grid.NONE, "");
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of(Section.of(List.of(SWEEP))));
  private static final Pattern NOTE = Pattern.compile("note\\d+");

  /** One experiment, in the ways that TOML can spell it. */
  private static final List<String> SPELLINGS =
      List.of(
          """
      # note1
      format = 1 # note2

      [parameters] # note3
      # note4
        g_m   =  2.0   # note5
      "a" = 3 # note6
      # note7

      [sweep]
      m = [ # note8
        0.5, # note9
        1,
      ] # note10
      s0 = { from = 1, to = 2, count = 3 } # note11
      """,
          """
      format = 1
      parameters.g_m = 2 # note1
      'parameters' . 'a' = 0x3
      sweep.m = [0.5, 1]
      sweep.s0.from = 1 # note2
      sweep.s0.to = 2
      sweep.s0.count = 3 # note3""",
          """
      format = 1
      parameters = {g_m=2,a=3} # note1
      sweep = { m = [0.5, 1], s0 = { from = 1, to = 2, count = 3 } }
      """,
          """
      format = 1
      [sweep]
      m = [0.5, 1]
      # note1
      [sweep.s0] # note2
      from = 1 # note3
      to = 2
      count = 3
      [ "parameters" ]
      a = 3
      g_m = 2e0""",
          """
      format = 1
      parameters = { # note1
        g_m = 2, # note2
        a = 3, # note3
      }
      sweep = { m = [0.5, # note4
        1], s0 = { from = 1, to = 2, count = 3 } }
      """);

  private static String edited(String text, Change... changes) {
    return ExperimentText.edit(text, List.of(changes)).applyTo(text);
  }

  @Test
  void changesOnlyTheDigitsThatDiffer() {
    String text = "format = 1\n[parameters]\n  a  =  3.4   # why\n";
    assertEquals(
        new TextEdit(text.indexOf('4'), 1, "55"),
        ExperimentText.edit(text, List.of(Change.parameter("a", 3.55))));
  }

  @Test
  void anEqualValueKeepsItsSpelling() {
    for (String text : SPELLINGS) {
      assertEquals(
          text,
          edited(
              text,
              Change.parameter("g_m", 2),
              axis(new Axis.Listed("m", List.of(0.5, 1.0))),
              axis(new Axis.Spaced("s0", 1, 2, 3)),
              Change.resetParameter("tau_e")));
    }
  }

  @Test
  void theLastDigitOfALongSeedCanBeChanged() {
    String text = "format = 1\n[simulation]\nseed = 9007199254740992\n";
    assertEquals(
        text.replace("992\n", "993\n"),
        edited(text, SimulationKeys.SEED.change(OptionalLong.of(9007199254740993L))));
  }

  @Test
  void aResetKeepsTheCommentsOfItsLine() {
    String after =
        edited(
            "format = 1\n[parameters]\n# above\na = 3 # beside\nm = 1\n",
            Change.resetParameter("a"));
    assertEquals(
        List.of("format = 1", "[parameters]", "# above", "# beside", "m = 1"),
        after.lines().filter(line -> !line.isEmpty()).toList());
  }

  @Test
  void refusesToEditWhatItCannotRead() {
    assertThrows(
        BadInputException.class,
        () -> edited("format = 1\n[parameters\n", Change.parameter("a", 1)));
    assertThrows(
        BadInputException.class,
        () -> edited("format = 1\nparameters = 3\n", Change.parameter("a", 1)));
  }

  @Property(tries = 200, seed = "3")
  void anyTitleReadsBack(@ForAll String title) {
    String awkward = title + "\\'\"";
    assertEquals(
        awkward,
        FORMAT
            .read(edited("format = 1\n", Experiment.TITLE.change(awkward)))
            .orThrow("test")
            .title());
  }

  @Property(tries = 400, seed = "7")
  void editsGiveTheirValuesAndKeepAllElse(@ForAll long seed) {
    Random random = new Random(seed);
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    String original =
        (random.nextInt(4) == 0 ? "\uFEFF" : "")
            + SPELLINGS.get(random.nextInt(SPELLINGS.size())).replace("\n", lineEnd);
    Map<String, Double> given = new HashMap<>(Map.of("g_m", 2.0, "a", 3.0));
    Map<String, Axis> axes = new LinkedHashMap<>();
    axes.put("m", new Axis.Listed("m", List.of(0.5, 1.0)));
    axes.put("s0", new Axis.Spaced("s0", 1, 2, 3));
    double durationMs = 200_000;
    String text = original;
    for (int step = 0; step < 6; step++) {
      String id = List.of("a", "g_m", "m", "s0").get(random.nextInt(4));
      double value = random.nextDouble() * Math.pow(10, random.nextInt(9) - 6);
      Change change;
      switch (random.nextInt(6)) {
        case 0, 1 -> {
          given.put(id, value);
          change = Change.parameter(id, value);
        }
        case 2 -> {
          given.remove(id);
          change = Change.resetParameter(id);
        }
        case 3 -> {
          axes.put(
              id,
              random.nextBoolean()
                  ? new Axis.Spaced(id, value, 200, 5)
                  : new Axis.Listed(id, List.of(value, 7.0)));
          change = axis(axes.get(id));
        }
        case 4 -> {
          axes.remove(id);
          change = SWEEP.changeEntry(id, "");
        }
        default -> {
          durationMs = value * 1e5;
          change = SimulationKeys.DURATION.change(durationMs);
        }
      }
      String history = text + "\n" + change + "\n";
      text = edited(text, change);
      Experiment read = FORMAT.read(text).orThrow(history + text);
      assertEquals(given, read.given(), history + text);
      assertEquals(Set.copyOf(axes.values()), Set.copyOf(read.get(SWEEP).axes()), history + text);
      // TOML cannot put a plain key after a subsection, so there a new axis cannot come last.
      if (!original.contains("[sweep.s0]")) {
        assertEquals(List.copyOf(axes.values()), read.get(SWEEP).axes(), history + text);
      }
      assertEquals(durationMs, read.simulation().durationMs(), history + text);
      assertEquals(notes(original), notes(text), history + text);
      assertEquals(original.startsWith("\uFEFF"), text.startsWith("\uFEFF"));
      assertFalse(text.replace(lineEnd, "").matches("(?s).*[\r\n].*"), history + text);
    }
  }

  private static List<String> notes(String text) {
    return NOTE.matcher(text).results().map(note -> note.group()).sorted().toList();
  }

  private static Change axis(Axis axis) {
    return SWEEP.changeEntry(axis.name(), GridType.toml(axis));
  }
}
