package org.rivalry.charts.render;

import org.rivalry.charts.figure.Axis;

/** The values that an axis shows, from its lower end to its upper. */
public record Span(double from, double to) {
  public double length() {
    return to - from;
  }

  public boolean contains(double value) {
    return value >= from && value <= to;
  }

  /** How far along it a value lies, from 0 to 1. */
  public double shareOf(double value) {
    return (value - from) / (to - from);
  }

  public double at(double share) {
    return from + share * (to - from);
  }

  /** Whether its ends differ in enough digits for ticks to stand between them. */
  boolean isDivisible() {
    return Double.isFinite(length()) && length() > 1e-13 * Math.max(Math.abs(from), Math.abs(to));
  }

  Span in(Axis.Unit unit) {
    return new Span(unit.slope() * from + unit.offset(), unit.slope() * to + unit.offset());
  }
}
