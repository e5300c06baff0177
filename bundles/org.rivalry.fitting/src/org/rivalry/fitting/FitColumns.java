package org.rivalry.fitting;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Column;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.engine.Parameter;

/** The columns and cells that the tables of every kind of fit share. */
public final class FitColumns {
  public static final Column SAMPLE = new Column("sample", "Fitted to");
  public static final Column PARAMETER = new Column("parameter", "Parameter", Kind.MARKUP, "");
  public static final Column UNIT = new Column("unit", "Unit");

  private FitColumns() {}

  /** The columns of a table with a row for each estimate of each fit. */
  public static Table.Builder estimates(String loss) {
    return Table.named("fit-parameters", "Estimates of every fit")
        .columns(List.of(SAMPLE, PARAMETER))
        .column("value", "Estimate", Kind.ESTIMATE)
        .interval("ci_low", "ci_high", "95% CI")
        .column("lower_bound", "Lower bound", Kind.PRECISE)
        .column("upper_bound", "Upper bound", Kind.PRECISE)
        .columns(List.of(UNIT))
        .column("loss", loss, Kind.NUMBER);
  }

  /** The group's rows of that table. */
  public static Table ofGroup(Table estimates, int rows) {
    return new Table(
            "fit-estimates", "Estimates", estimates.columns(), estimates.rows().subList(0, rows))
        .hiding(SAMPLE.key(), "lower_bound", "upper_bound", "loss");
  }

  /** Adds the columns of a stimulus, the data's value at it and the model's. */
  public static Table.Builder dataAndModel(Table.Builder table) {
    return table
        .column("rate_db_per_s", "Contrast rate", Kind.PRECISE, "dB/s")
        .column("contrast_db", "Contrast", Kind.NUMBER, "dB")
        .column("target", "Data", Kind.ESTIMATE)
        .interval("target_low", "target_high", "95% CI")
        .column("model", "Model", Kind.NUMBER)
        .columns(List.of(UNIT));
  }

  /** Hides from people a sample, a rate or a contrast that such a table has none of. */
  public static Table withoutUnused(Table table) {
    return table.hiding(
        Stream.of(SAMPLE.key(), "rate_db_per_s", "contrast_db")
            .filter(key -> List.of("0", Sample.GROUP).containsAll(table.texts(key)))
            .toArray(String[]::new));
  }

  /** Files have {@code a[drug]}, and people its name, symbol and level. The level may be empty. */
  public static Term cell(Parameter parameter, String level) {
    Term plain = ShownColumn.cellOf(parameter);
    return level.isEmpty()
        ? plain
        : new Term(
            plain.key() + "[" + level + "]", plain.label() + " (" + Markup.literal(level) + ")");
  }

  /** A model with its free parameters. */
  public static Term cell(Space space) {
    return new Term(
        space.label(),
        space.unknowns().stream()
            .map(each -> each.parameter().symbol())
            .collect(
                Collectors.joining(", ", Markup.literal(space.base().model().id()) + " (", ")")));
  }

  /** A parameter in a sentence, with the id that options take: "inhibition a". */
  public static String noun(Parameter parameter) {
    String name = parameter.name();
    if (name.isEmpty() || name.equals(parameter.id())) {
      return parameter.id();
    }
    return Character.toLowerCase(name.charAt(0))
        + name.substring(1)
        + (name.equalsIgnoreCase(parameter.id().replace('_', ' ')) ? "" : " " + parameter.id());
  }
}
