package org.rivalry.views.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnWidthsTest {
  @Test
  void columnsFitWheneverTheirLeastWidthsDoAndNoneIsCut() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      List<ColumnWidths.Need> needs =
          random
              .ints(1 + random.nextInt(12), 20, 100)
              .mapToObj(
                  least ->
                      new ColumnWidths.Need(
                          least + 100 + random.nextInt(99), least + random.nextInt(99), least))
              .toList();
      int room = 200 + random.nextInt(1000);
      int[] widths = ColumnWidths.of(needs, room);
      assertTrue(
          IntStream.of(widths).sum()
              <= Math.max(room, needs.stream().mapToInt(ColumnWidths.Need::least).sum()));
      for (int i = 0; i < widths.length; i++) {
        assertTrue(widths[i] >= needs.get(i).least() && widths[i] <= needs.get(i).whole());
      }
    }
  }

  @Test
  void aTextBreaksAtSpacesOnly() {
    assertEquals(
        "Breakthrough\nthreshold\n(dB) of",
        ColumnWidths.wrapped("Breakthrough threshold (dB) of", 10, String::length));
  }
}
