package org.rivalry.charts.edit;

import java.util.Optional;

/**
 * Changes to a series.
 *
 * @param colour as RGB
 * @param listed whether it stays in the legend
 */
public record SeriesEdit(Optional<String> label, Optional<Integer> colour, boolean listed) {
  public static final SeriesEdit NONE = new SeriesEdit(Optional.empty(), Optional.empty(), true);
}
