package org.rivalry.charts.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;

class ShownColumnTest {
  private static final Table TABLE =
      Table.named("t", "")
          .column("id", "Id", Column.Kind.HIDDEN)
          .column("mean", "Mean", Column.Kind.ESTIMATE, "s")
          .column("n", "n", Column.Kind.COUNT)
          .interval("ci_low", "ci_high", "95% CI")
          .column("p", "p", Column.Kind.P)
          .column("kept", "Kept", Column.Kind.SHARE)
          .column("d", "d", Column.Kind.NUMBER)
          .row("a", 3.4, 12, 2.996, 3.9049, 1.561e-105, 0.125, Double.NaN)
          .row("b", 1234.5, 1, Double.NaN, Double.NaN, 0.04999, 1.0, Double.NaN)
          .build();

  @Test
  void anIntervalSharesItsEstimatesCellAndTheFileKeepsEveryColumn() throws IOException {
    List<ShownColumn> shown = ShownColumn.withValues(TABLE);
    assertEquals(
        List.of("Mean (s) [95% CI]", "n", "p", "Kept"),
        shown.stream().map(ShownColumn::heading).toList());
    assertEquals(
        List.of(
            List.of("3.40 [3.00, 3.90]", "12", "< .001", "12.5%"),
            List.of("1235", "1", ".0499", "100%")),
        TABLE.rows().stream()
            .map(row -> shown.stream().map(column -> column.text(row)).toList())
            .toList());
    StringWriter csv = new StringWriter();
    CsvOutput.write(TABLE, csv);
    assertEquals(
        List.of("id,mean,n,ci_low,ci_high,p,kept,d", "a,3.4,12,2.996,3.9049,1.561e-105,0.125,"),
        csv.toString().lines().limit(2).toList());
  }

  @Test
  void aNarrowIntervalDoesNotReadAsAPoint() {
    assertEquals("[2.338, 2.342]", Rounded.interval(2.3381, 2.3419));
    assertEquals("[2.00, 2.00]", Rounded.interval(2, 2));
  }

  @Test
  void roundingUpToAPowerOfTenAddsNoDigit() {
    assertEquals(
        List.of("10.0", "1000", "0.100", "0.000100", "-4.20×10⁻⁵", "0", "–"),
        Stream.of(9.996, 999.6, 0.09996, 9.9996e-5, -4.2e-5, 0.0, Double.NaN)
            .map(Rounded::number)
            .toList());
  }

  @Test
  void anyNumberHasThreeDigitsAndIsWithinHalfOfTheLast() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double value = Math.pow(10, -4 + 6.9 * random.nextDouble());
      String text = Rounded.number(value);
      assertEquals(3, new BigDecimal(text).precision(), text);
      assertEquals(value, Double.parseDouble(text), 0.005 * value);
    }
  }
}
