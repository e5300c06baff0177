package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.States;
import org.rivalry.data.source.Note;

/**
 * In whatever form a study is saved, it gives the known answer or a question, never another answer.
 */
class KnownStudyTest {
  private static final int SEEDS = 25;
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @EnumSource
  void namesMadeOfUsualWordsGiveTheAnswer(KnownStudy.Form form) {
    for (int seed = 0; seed < SEEDS; seed++) {
      KnownStudy study = new KnownStudy(1000L * form.ordinal() + seed, false);
      String text = study.write(form);
      Lab.Result result = lab.read(text);
      assertTrue(isKnown(study, form, result), () -> describe(text, result));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStrangeNameGivesTheAnswerOrTheOptionsThatDo(KnownStudy.Form form) {
    for (int seed = 0; seed < SEEDS; seed++) {
      KnownStudy study = new KnownStudy(1000L * form.ordinal() + seed, true);
      String text = study.write(form);
      Lab.Result result = lab.read(text);
      boolean asks = !result.imported().failures().isEmpty();
      List<List<String>> offers =
          Lab.offers(asks ? result.failure() : result.notes(Note.Kind.WARNING));
      assertTrue(asks || hasTheDurations(study, result), () -> describe(text, result));
      assertTrue(
          isKnown(study, form, result)
              || offers.stream()
                  .anyMatch(
                      flags -> isKnown(study, form, lab.read(text, flags.toArray(String[]::new)))),
          () -> describe(text, result));
    }
  }

  private static boolean isKnown(KnownStudy study, KnownStudy.Form form, Lab.Result result) {
    DataSet data = result.imported().data();
    boolean bcfs = form == KnownStudy.Form.BREAKTHROUGHS_UNDER_A_STIMULUS;
    return hasTheDurations(study, result)
        && data.participants().size() == study.people()
        && data.trials().size() == (bcfs ? study.durations().length : study.trials())
        && data.states().stream().filter(States::isClear).count() == (bcfs ? 1 : 2);
  }

  private static boolean hasTheDurations(KnownStudy study, Lab.Result result) {
    double[] known = study.durations();
    double[] read =
        result.imported().data().trials().stream()
            .flatMap(trial -> trial.periods().stream())
            .filter(period -> !period.cut() && States.isClear(period.state()))
            .mapToDouble(Period::durationS)
            .toArray();
    return read.length == known.length
        && IntStream.range(0, known.length).allMatch(i -> Math.abs(read[i] - known[i]) < 1e-6);
  }

  private static String describe(String text, Lab.Result result) {
    return text.lines().limit(5).collect(Collectors.joining("\n"))
        + "\n"
        + result.imported().failures()
        + result.imported().notes().keySet();
  }
}
