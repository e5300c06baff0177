package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.equations.xpp.OdeExport;
import org.rivalry.equations.xpp.OdeImport;

/** Seeded. {@code -Drivalry.fuzz=100000} tries more than the build has time for. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("rivalry.fuzz", 600);
  private static final OdeImport.Choices CHOICES = new OdeImport.Choices("a", "u2", "", "", "1ms");
  private static final List<String> PIECES =
      List.of(
          ("( ) , = ' ^ - + * / < == & | # \" \"\"\" ''' [ ] { } \\ @ ! % . 0 1e999 1e-999 nan inf"
                  + " \n \r \t \0 é İ \uD83D\uDE00 \uD800 \uFEFF t S m pi lead u1 if if( then not dt"
                  + " f( (0)= \npar\t \ninit\t \nwiener\t \naux\t \nnumber\t \n[start]\n \ndone\n")
              .split(" "));

  /** A formula with all its brackets, and its value by Java's own arithmetic. */
  private record Formula(String text, double value) {}

  @Test
  void aDamagedModelIsReadOrRefusedAtAPlace() {
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = damaged(PublishedModel.values()[i % 4].text(), random);
      ModelReading reading = ModelFormat.read(text);
      assertPlaced(reading.problems(), reading.model().isPresent(), text);
      if (reading.model().isPresent()) {
        read++;
        assertTrue(
            Arrays.stream(Models.slopesAtStart(reading.model().get())).allMatch(Double::isFinite),
            text);
      }
    }
    assertTrue(read > TRIES / 20 && read < TRIES * 19 / 20);
  }

  @Test
  void aDamagedParadigmRunsOrIsRefusedAtAPlace() throws IOException {
    Random random = new Random(4);
    List<String> texts = new ArrayList<>(List.of(Files.readString(ParadigmFormatTest.EVERY_KEY)));
    Paradigms.CATALOGUE.paradigms().stream()
        .skip(4)
        .forEach(each -> texts.add(PublishedParadigm.textOf(each).orElseThrow()));
    int ran = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = damaged(texts.get(i % texts.size()), random);
      ParadigmFormat.Reading reading = ParadigmFormat.read(text);
      assertPlaced(reading.problems(), reading.paradigm().isPresent(), text);
      try {
        for (Paradigm paradigm : reading.paradigm().stream().toList()) {
          Trial trial =
              Simulation.DEFAULT
                  .withDurationMs(3000)
                  .trial(Setup.of(new MinimalModel(), paradigm), Progress.NONE);
          assertEquals(
              trial.endMs(),
              trial.spans().stream().mapToDouble(each -> each.endMs() - each.startMs()).sum(),
              1e-6,
              text);
          assertTrue(
              Arrays.stream(trial.at(trial.endMs()).state()).allMatch(Double::isFinite), text);
          ran++;
        }
      } catch (BadInputException e) {
        assertTrue(
            e.problem().matches("(?s).*(line \\d+|both have|Under the paradigm).*"), e.problem());
      }
    }
    assertTrue(ran > TRIES / 20 && ran < TRIES * 19 / 20);
  }

  @Test
  void aDamagedOdeFileBecomesASoundModelOrIsRefusedAtAPlace() {
    Random random = new Random(2);
    String ode = OdeExport.of(Models.rivalry(PublishedModel.SHPIRO_2009, ""));
    int read = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = damaged(ode, random);
      try {
        OdeImport.Conversion conversion = OdeImport.of(text, CHOICES);
        assertPlaced(conversion.problems(), conversion.text().isPresent(), text);
        read += conversion.text().map(Models::of).stream().count();
      } catch (BadInputException e) {
        assertEquals("--lead u2", e.place(), text);
      }
    }
    assertTrue(read > TRIES / 20 && read < TRIES * 19 / 20);
  }

  @Test
  void aRandomFormulaHasItsValueAndKeepsItThroughXppautsGrammar() {
    Random random = new Random(3);
    for (int i = 0; i < TRIES / 4; i++) {
      Formula formula = formula(random, 5);
      TextModel model =
          Models.of(
              Models.text(
                  "u2' = " + formula.text() + "\nlead = u2",
                  "[parameters]\np = -1.5\n[start]\nu2 = 0.25"));
      double[] slopes = Models.slopesAtStart(model);
      assertEquals(
          formula.value(), slopes[0], 1e-9 * (1 + Math.abs(formula.value())), formula::text);
      String back = OdeImport.of(OdeExport.of(Models.rivalry(model, "")), CHOICES).text().get();
      assertArrayEquals(slopes, Models.slopesAtStart(Models.of(back)), 0.0, formula::text);
    }
  }

  private static Formula formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return List.of(
              new Formula("u2", 0.25),
              new Formula("p", -1.5),
              new Formula("2", 2),
              new Formula("0", 0))
          .get(random.nextInt(4));
    }
    Formula left = formula(random, depth - 1);
    Formula right = formula(random, depth - 1);
    double a = left.value();
    double b = right.value();
    Formula chosen =
        List.of(
                new Formula("A + B", a + b),
                new Formula("A - B", a - b),
                new Formula("A * B", a * b),
                new Formula("A / (1 + abs(B))", a / (1 + Math.abs(b))),
                new Formula("-A", -a),
                new Formula("tanh(A)^2", Math.tanh(a) * Math.tanh(a)),
                new Formula("2^(-cos(A))", Math.pow(2, -Math.cos(a))),
                new Formula("A < B", a < b ? 1 : 0),
                new Formula("A != B", a != b ? 1 : 0),
                new Formula("A & B", a != 0 && b != 0 ? 1 : 0),
                new Formula("A | not(B)", a != 0 || b == 0 ? 1 : 0),
                new Formula("if(A, B, 3)", a != 0 ? b : 3),
                new Formula("A * heav(A) + min(B, 1)", Math.max(a, 0) + Math.min(b, 1)),
                new Formula("ceil(A) - floor(B)", Math.ceil(a) - Math.floor(b)))
            .get(random.nextInt(14));
    return new Formula(
        "(" + chosen.text().replace("A", left.text()).replace("B", right.text()) + ")",
        chosen.value());
  }

  private static String damaged(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length() - 1, from + random.nextInt(random.nextBoolean() ? 3 : 40));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  private static void assertPlaced(List<Problem> problems, boolean read, String text) {
    assertEquals(read, problems.stream().noneMatch(Problem::isError), text);
    for (Problem each : problems) {
      assertTrue(each.line() >= 1 && each.column() >= 1 && each.offset() <= text.length(), text);
      assertFalse(
          each.remedy().toString().isBlank() || each.message().toString().contains("Exception"),
          text);
    }
  }
}
