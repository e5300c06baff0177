package org.rivalry.planning;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Facts;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.task.Request;

/**
 * What a plan takes from a fit by likelihood.
 *
 * @param observers those at the first level, if the fit compared levels
 * @param treatment what the second level changed in the average of those observers
 * @param missingFacts those without which the reading of the fit's data was not confirmed
 */
public record Pilot(List<Observer> observers, Condition treatment, List<String> missingFacts) {
  private static final String READING = "fit-reading.csv";
  private static final Message FIT =
      Message.keys(
          List.of(KeyRef.to("fit.loss").value("likelihood"), Request.OUT.ref().placeholder("DIR")));
  private static final String TABLE = "fit-observers.csv";
  private static final List<String> FIRST_COLUMNS = List.of("participant", "level", "model");
  private static final String PARAMETER = "parameter_";
  private static final int MOST_BYTES = 1 << 20;
  private static final int DIGITS = 6;

  /** The table of a fit's results folder; empty if the fit was not by likelihood. */
  public static Optional<Path> tableIn(Path results) {
    return Stream.of(results, results.resolve(TABLE), results.resolve("tables").resolve(TABLE))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /**
   * Throws {@link BadInputException} unless it is a fit of the setup's model.
   *
   * @param results the fit's folder, or its table of observers
   * @param chosen the parameters that keep the setup's values, unless the fit made them differ
   */
  public static Pilot read(Path results, Setup setup, Predicate<String> chosen) {
    Path file =
        tableIn(results)
            .orElseThrow(
                () ->
                    new BadInputException(
                        results.toString(),
                        "This has no " + TABLE + ".",
                        Message.of(
                            "Name the results folder of a fit by likelihood",
                            Message.terminalOnly(" (", FIT, ")"),
                            ".")));
    Map<String, List<Observer>> byLevel;
    try {
      byLevel = byLevel(rows(file), setup);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
    List<List<Observer>> levels = List.copyOf(byLevel.values());
    List<Observer> all = levels.stream().flatMap(List::stream).toList();
    List<String> ids = List.copyOf(all.get(0).values().keySet());
    Predicate<String> varies =
        id -> all.stream().map(each -> each.values().get(id)).distinct().count() > 1;
    List<Observer> observers = new ArrayList<>();
    for (Observer each : levels.get(0)) {
      Map<String, Double> own = new LinkedHashMap<>(each.values());
      own.entrySet()
          .removeIf(
              value ->
                  !varies.test(value.getKey())
                      && (chosen.test(value.getKey())
                          || value.getValue() == rounded(setup.get(value.getKey()))));
      observers.add(new Observer(each.name(), own));
    }
    return new Pilot(
        observers,
        levels.size() < 2 ? Condition.UNCHANGED : change(levels.get(0), levels.get(1), ids, setup),
        missingFacts(file.resolveSibling(READING)));
  }

  /** A fit that does not say, as none by the first releases does, was checked against nothing. */
  private static List<String> missingFacts(Path file) {
    try {
      List<List<String>> rows = Files.isRegularFile(file) ? rows(file) : List.of();
      return rows.size() == 2 && rows.get(1).size() == 2
          ? ListType.items(rows.get(1).get(1), ",")
          : List.of(Facts.PARADIGM, Facts.PARTICIPANTS);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Within those who had both levels, if any had; otherwise between the two groups. */
  private static Condition change(
      List<Observer> first, List<Observer> second, List<String> ids, Setup setup) {
    Predicate<Observer> hasBoth =
        one ->
            Stream.of(first, second)
                .allMatch(level -> level.stream().anyMatch(each -> each.name().equals(one.name())));
    Predicate<Observer> compared = first.stream().anyMatch(hasBoth) ? hasBoth : any -> true;
    Condition treatment = Condition.UNCHANGED;
    for (String id : ids) {
      double change =
          mean(second.stream().filter(compared), id) - mean(first.stream().filter(compared), id);
      if (change != 0) {
        treatment =
            treatment.with(
                id,
                setup.parameter(id).allowed().clamp(rounded(mean(first.stream(), id) + change)));
      }
    }
    return treatment;
  }

  private static double mean(Stream<Observer> observers, String id) {
    return observers
        .mapToDouble(each -> each.values().getOrDefault(id, Double.NaN))
        .average()
        .orElseThrow();
  }

  private static List<List<String>> rows(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw notAFit();
      }
      try (CsvReader<CsvRecord> csv = CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
        return csv.stream().map(CsvRecord::getFields).toList();
      }
    } catch (CsvParseException | UncheckedIOException e) {
      throw notAFit();
    } catch (IOException e) {
      throw new BadInputException("", "This file cannot be read.", "Check its permissions.");
    }
  }

  private static Map<String, List<Observer>> byLevel(List<List<String>> rows, Setup setup) {
    int first = FIRST_COLUMNS.size();
    if (rows.size() < 2
        || !rows.get(0).stream().limit(first).toList().equals(FIRST_COLUMNS)
        || !rows.get(0).stream().skip(first).allMatch(each -> each.startsWith(PARAMETER))) {
      throw notAFit();
    }
    List<String> header = rows.get(0);
    Map<String, List<Observer>> byLevel = new LinkedHashMap<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      if (row.size() != header.size()) {
        throw notAFit();
      }
      if (!row.get(2).equals(setup.model().id())) {
        throw new BadInputException(
            "",
            "This is a fit of '"
                + row.get(2)
                + "', and the plan's model is '"
                + setup.model().id()
                + "'.",
            Message.format(
                "Choose the model that was fitted: %s.", KeyRef.to("model").value(row.get(2))));
      }
      Map<String, Double> values = new LinkedHashMap<>();
      for (int i = first; i < row.size(); i++) {
        String id = header.get(i).substring(PARAMETER.length());
        values.put(id, rounded(Quantities.value(setup, id, row.get(i))));
      }
      // In a list of observers, a semicolon parts one from the next.
      String name = row.get(0).replace(';', ',').strip();
      byLevel
          .computeIfAbsent(row.get(1), level -> new ArrayList<>())
          .add(new Observer(name.isEmpty() ? "?" : name, values));
    }
    return byLevel;
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(DIGITS)).doubleValue();
  }

  private static BadInputException notAFit() {
    return new BadInputException(
        "",
        "This is not a table of observers as a fit writes it.",
        Message.of(
            "Fit the pilot's reports by likelihood first",
            Message.terminalOnly(" (", FIT, "), and name that folder"),
            "."));
  }
}
