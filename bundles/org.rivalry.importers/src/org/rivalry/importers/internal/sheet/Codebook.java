package org.rivalry.importers.internal.sheet;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a file declares about a column, as in a BIDS sidecar or haven's attributes. It is no guess.
 *
 * @param unit one of {@link Header#unit}'s, or else as the file spells it; empty if it has none
 * @param labels the value labels, by their folded codes
 */
public record Codebook(String unit, Map<String, String> labels) {
  public static final Codebook NONE = new Codebook("", Map.of());

  /** From a unit and codes in any spelling. */
  public static Codebook of(String unit, Map<String, String> labels) {
    String known =
        Header.of("x " + CellText.fold(unit).replaceFirst("(frame|second)$", "$1s")).unit();
    return new Codebook(
        known.isEmpty() && !CellText.isMissing(unit) ? CellText.abridge(unit) : known,
        labels.entrySet().stream()
            .filter(entry -> !entry.getKey().isEmpty() && !entry.getValue().isBlank())
            .collect(
                Collectors.toUnmodifiableMap(
                    entry -> CellText.fold(entry.getKey()),
                    entry -> CellText.tidy(CellText.trim(entry.getValue())),
                    (first, again) -> first)));
  }
}
