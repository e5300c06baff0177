package org.rivalry.data.source;

import org.rivalry.common.Numbers;

/**
 * The largest difference between two mean durations that still counts as none.
 *
 * @param relative whether the amount is in per cent of the shorter mean; otherwise in seconds
 */
public record Margin(double amount, boolean relative) {
  @Override
  public String toString() {
    return Numbers.forPeople(amount, 3) + (relative ? "%" : " s");
  }
}
