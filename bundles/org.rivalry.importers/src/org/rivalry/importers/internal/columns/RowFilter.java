package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Filter;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** Applies the filters and the rules that drop rows. */
public final class RowFilter {
  private static final int VALUES_LISTED = 8;

  private RowFilter() {}

  /** The rows that pass every filter. The others are counted in the log. */
  public static Sheet apply(Sheet sheet, DataOptions options, ImportLog log) {
    Map<Sheet.Field, List<Filter>> byColumn = new LinkedHashMap<>();
    for (Filter filter : options.where()) {
      byColumn
          .computeIfAbsent(sheet.field(filter.column()), first -> new ArrayList<>())
          .add(filter);
    }
    Set<Sheet.Field> filtered = new HashSet<>(byColumn.keySet());
    options
        .drop()
        .forEach(rule -> rule.parts().forEach(part -> filtered.add(sheet.field(part.column()))));
    warnOfPractice(sheet, filtered, log);
    Sheet kept = sheet;
    for (List<Filter> filters : byColumn.values()) {
      kept = apply(kept, filters, log);
    }
    for (DropRule rule : options.drop()) {
      kept = drop(kept, rule, options, log);
    }
    return kept;
  }

  private static Sheet drop(Sheet sheet, DropRule rule, DataOptions options, ImportLog log) {
    IntPredicate meets =
        rule.parts().stream()
            .map(part -> test(part, new NumberReader(sheet, options, log)))
            .reduce(row -> true, IntPredicate::and);
    String reason = "with " + rule;
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < sheet.rows(); i++) {
      int row = i;
      if (meets.test(row)) {
        log.leaveOut(reason, () -> sheet.place(row));
      } else {
        kept.add(row);
      }
    }
    Sheet rest = sheet.select(kept.build().toArray());
    if (rest.rows() == sheet.rows()) {
      log.guess("No row has " + rule + ", so that rule drops none.");
    }
    return rest;
  }

  /** An empty cell is neither smaller nor larger than a number. */
  private static IntPredicate test(DropRule.Part part, NumberReader reader) {
    Sheet.Field field = reader.sheet().field(part.column());
    if (!part.comparesSizes()) {
      boolean wanted = part.sign().equals("=");
      Map<String, Boolean> verdicts = new HashMap<>();
      return row ->
          verdicts.computeIfAbsent(field.cell(row), cell -> isSame(field, cell, part.value()))
              == wanted;
    }
    double[] values = reader.numbers(field);
    double limit = Double.parseDouble(part.value());
    return switch (part.sign()) {
      case "<" -> row -> values[row] < limit;
      case "<=" -> row -> values[row] <= limit;
      case ">" -> row -> values[row] > limit;
      default -> row -> values[row] >= limit;
    };
  }

  private static Sheet apply(Sheet sheet, List<Filter> filters, ImportLog log) {
    Sheet.Field field = sheet.field(filters.get(0).column());
    String reason = reason(filters);
    Map<String, Boolean> verdicts = new HashMap<>();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < sheet.rows(); i++) {
      int row = i;
      if (verdicts.computeIfAbsent(field.cell(row), cell -> passes(field, cell, filters))) {
        kept.add(row);
      } else {
        log.leaveOut(reason, () -> sheet.place(row));
      }
    }
    Sheet rest = sheet.select(kept.build().toArray());
    if (rest.rows() == 0 && sheet.rows() > 0) {
      String values =
          sheet.distinct(field, VALUES_LISTED).stream()
              .map(CellText::abridge)
              .collect(Collectors.joining(", "));
      log.warn(
          Message.format(
              "No row has %s. Give %s one of the column's values, such as %s.",
              rule(filters), Flags.WHERE, values));
    }
    return rest;
  }

  /** What a row must have: any one of the wanted values, and none of the others. */
  private static String rule(List<Filter> filters) {
    return Stream.concat(
            Stream.of(equalities(filters, true)),
            filters.stream().filter(each -> !each.equal()).map(Filter::toString))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  /** Why a row is left out, with no double negative. */
  private static String reason(List<Filter> filters) {
    String wanted = equalities(filters, true);
    String unwanted = equalities(filters, false);
    if (unwanted.isEmpty()) {
      return "without " + wanted;
    }
    return (wanted.isEmpty() ? "" : "without " + wanted + ", or ") + "with " + unwanted;
  }

  private static String equalities(List<Filter> filters, boolean wanted) {
    return filters.stream()
        .filter(each -> each.equal() == wanted)
        .map(each -> each.column() + "=" + each.value())
        .collect(Collectors.joining(" or "));
  }

  private static boolean passes(Sheet.Field field, String cell, List<Filter> filters) {
    List<Filter> wanted = filters.stream().filter(Filter::equal).toList();
    return (wanted.isEmpty()
            || wanted.stream().anyMatch(filter -> isSame(field, cell, filter.value())))
        && filters.stream()
            .noneMatch(filter -> !filter.equal() && isSame(field, cell, filter.value()));
  }

  /** A value may be given by its code or by its label. */
  private static boolean isSame(Sheet.Field field, String cell, String value) {
    return isSame(cell, value)
        || field.label(cell).filter(label -> isSame(label, value)).isPresent();
  }

  private static boolean isSame(String cell, String value) {
    String a = CellText.fold(cell);
    String b = CellText.fold(value);
    // Single letters are more often codes, such as f for female, than flags.
    boolean flags =
        Stream.of(a, b).allMatch(text -> CellText.isFlag(text) && !text.matches("[a-z]"));
    return a.equals(b)
        || flags && CellText.isTrue(a) == CellText.isTrue(b)
        || CellText.isMissing(a) && b.isEmpty();
  }

  private static void warnOfPractice(Sheet sheet, Set<Sheet.Field> filtered, ImportLog log) {
    for (Sheet.Field field : sheet.fields()) {
      if (Header.of(field.name()).stem().matches("(is)?(training|practi[cs]e)")
          && !filtered.contains(field)) {
        sheet.distinct(field, 3).stream()
            .filter(CellText::isTrue)
            .findFirst()
            .ifPresent(
                yes ->
                    log.warn(
                        Message.format(
                            "Rows marked '%s' are read with the rest. Leave them out with %s.",
                            field.name(), Flags.WHERE.value(field.name() + "=false"))));
      }
    }
  }
}
