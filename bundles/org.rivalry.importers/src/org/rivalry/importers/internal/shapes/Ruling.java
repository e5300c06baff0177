package org.rivalry.importers.internal.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Choices;
import org.rivalry.importers.internal.FileFindings;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.periods.Shape;

/**
 * What the {@link Arbiter} decided, and the words for it.
 *
 * @param taken empty if the user is to be asked
 * @param byFacts whether the facts chose the reading, or those that are offered
 * @param offered the readings that meet the facts, if none is taken
 * @param contradicted those that do not
 * @param proposed every reading or step that was weighed
 */
record Ruling(
    Optional<ParsedTable.Outcome> taken,
    boolean byFacts,
    List<ParsedTable.Outcome> offered,
    List<ParsedTable.Outcome> contradicted,
    List<Reading> proposed) {
  private static final int MOST_OFFERED = 6;
  private static final int MOST_FINDINGS = 2;

  /** Nearly any column of numbers can be read as b-CFS, so at equal doubt that comes last. */
  private static final Comparator<ParsedTable.Outcome> LIKELIEST_FIRST =
      Comparator.<ParsedTable.Outcome, Reading.Weight>comparing(
              outcome -> outcome.reading().doubt())
          .thenComparing(outcome -> outcome.paradigm() == DataSet.Kind.BCFS);

  /** Tells the log why the reading was taken. */
  void explain(DataOptions options, ImportLog log) {
    ParsedTable.Outcome outcome = taken.orElseThrow();
    Reading reading = outcome.reading();
    Shape shape = outcome.table().shapeOf(reading);
    List<String> findings = reading.findings(Reading.Weight.FOR);
    String meaning = meaningOf(outcome);
    String reasoned =
        findings.isEmpty()
            ? meaning
            : meaning.replaceFirst("\\.$", ": ") + String.join("; ", findings) + ".";
    if (byFacts) {
      log.guess(
          Setting.SHAPE,
          shape.id(),
          "One reading is of " + told(options.facts()) + ", and is taken: " + reasoned);
    } else if (Shape.given(options).isEmpty()) {
      log.guess(Setting.SHAPE, shape.id(), findings.isEmpty() ? shape.meaning() : reasoned);
    }
  }

  /**
   * The question to put to the user.
   *
   * @param lack what stands in the way of any reading by the names, if something does
   * @param otherwise what to do if no reading that is offered is meant
   */
  BadInputException question(
      Optional<String> lack, CharSequence otherwise, DataOptions options, ImportLog log) {
    Choices choices = new Choices();
    Map<String, List<KeyRef>> plausible =
        log.attachment(FileFindings.class, FileFindings::new).plausible();
    for (ParsedTable.Outcome outcome :
        offered.stream().sorted(LIKELIEST_FIRST).limit(MOST_OFFERED).toList()) {
      List<String> against = outcome.reading().findings(Reading.Weight.AGAINST);
      String meaning =
          meaningOf(outcome) + (against.isEmpty() ? "" : " But " + against.get(0) + ".");
      choices.add(meaning, options, outcome.reading().flags(), outcome.trials());
      if (byFacts) {
        plausible.put(meaning, outcome.reading().flags());
      }
    }
    log.showRivals(choices.readings());
    Facts facts = options.facts();
    Optional<ParsedTable.Outcome> likeliest = contradicted.stream().min(LIKELIEST_FIRST);
    if (!byFacts && likeliest.filter(each -> each.reading().isUndoubted()).isPresent()) {
      return choices.question(
          contradiction(likeliest.get(), facts),
          Message.of(Message.format("Correct %s if it is wrong. ", Flags.EXPECT), otherwise));
    }
    Message hint =
        facts.has(Facts.PARADIGM) || offered.isEmpty()
            ? Message.EMPTY
            : Message.terminalOnly(
                "What the lab ran may settle it: ",
                Flags.EXPECT.placeholder("paradigm=NAME,response=NAME"),
                ". ");
    return choices.question(lack.orElseGet(() -> doubt(facts)), Message.of(hint, otherwise));
  }

  private String doubt(Facts facts) {
    List<Reading> weighed =
        byFacts || facts.has(Facts.PARADIGM) && !offered.isEmpty()
            ? offered.stream().map(ParsedTable.Outcome::reading).toList()
            : proposed;
    String findings =
        weighed.stream()
            .flatMap(reading -> reading.evidence().stream())
            .filter(evidence -> evidence.weight() != Reading.Weight.FOR)
            .map(Reading.Evidence::finding)
            .distinct()
            .limit(MOST_FINDINGS)
            .collect(Collectors.joining("; "));
    String opening =
        byFacts
            ? "More than one reading is of " + told(facts)
            : facts.has(Facts.PARADIGM)
                ? "No reading of the file is plainly of " + told(facts)
                : "The content does not settle how to read the file";
    return opening + (findings.isEmpty() ? "" : ": " + findings) + ".";
  }

  private static String contradiction(ParsedTable.Outcome outcome, Facts facts) {
    DataSet.Kind found = outcome.paradigm();
    String seems =
        facts.paradigm().orElse(found) != found
            ? found.label()
            : outcome.reading().responses().contains(Facts.Response.TAP) ? "taps" : "held keys";
    List<String> findings = outcome.reading().findings(Reading.Weight.FOR);
    return "The lab ran %s, but the file reads as %s%s."
        .formatted(told(facts), seems, findings.isEmpty() ? "" : ": " + findings.get(0));
  }

  private static String told(Facts facts) {
    DataSet.Kind paradigm = facts.paradigm().orElse(DataSet.Kind.RIVALRY);
    return paradigm.label()
        + facts
            .response()
            .filter(any -> paradigm == DataSet.Kind.RIVALRY)
            .map(
                response ->
                    switch (response) {
                      case HOLD -> " with held keys";
                      case TAP -> " with taps";
                      case PERIODS -> " saved as periods";
                    })
            .orElse("");
  }

  private static String meaningOf(ParsedTable.Outcome outcome) {
    String meaning = outcome.reading().meaning();
    return meaning.isEmpty() ? outcome.table().shapeOf(outcome.reading()).meaning() : meaning;
  }
}
