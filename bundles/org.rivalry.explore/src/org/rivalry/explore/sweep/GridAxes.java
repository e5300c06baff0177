package org.rivalry.explore.sweep;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis.Numeric;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.axes.ModelAxes;

/** The axes and names of a figure that is laid out over a grid. The rate is shown in dB/s. */
record GridAxes(SweepLayout layout, Setup setup) {
  /** A panel with no layers, with the layout's x against something. */
  Panel linePanel(Axis y) {
    return Panel.of(axis(layout.x()), y);
  }

  /** A panel with no layers, over the layout's x and y. */
  Panel mapPanel() {
    return Panel.of(axis(layout.x()), axis(layout.y()));
  }

  Grid mapGrid() {
    return new Grid(positions(layout.x()), positions(layout.y()));
  }

  boolean hasNumericX() {
    return layout.grid().axes().get(layout.x()) instanceof Numeric;
  }

  /** Where the values that are shown of an axis stand. */
  double[] positions(int axis) {
    return layout.shown().get(axis).stream().mapToDouble(index -> position(axis, index)).toArray();
  }

  double position(int axis, int index) {
    if (!(layout.grid().axes().get(axis) instanceof Numeric numbers)) {
      return index;
    }
    return isRate(axis)
        ? Numbers.tidy(Decibels.perSecond(numbers.value(index)))
        : numbers.value(index);
  }

  /**
   * What sets a line or a map apart from the others, such as "tbr, a = 3.4"; empty if it is alone.
   */
  String name(int[] series) {
    return IntStream.range(0, series.length)
        .filter(i -> i != layout.x() && i != layout.y())
        .mapToObj(i -> value(i, series[i]))
        .collect(Collectors.joining(", "));
  }

  /** One value of an axis, with its symbol or unit. */
  String value(int axis, int index) {
    if (!(layout.grid().axes().get(axis) instanceof Numeric)) {
      return layout.grid().axes().get(axis).cell(index).toString();
    }
    String number = Numbers.forPeople(position(axis, index), 6);
    Parameter parameter = parameter(axis);
    return isRate(axis)
        ? number + " dB/s"
        : (parameter.symbol() + " = " + number + " " + parameter.unit()).strip();
  }

  /** The end of a caption, which says so if the figure leaves cells out. */
  String omissions() {
    return layout.showsEveryCell()
        ? ""
        : " The figure shows a selection of the cells; the table has them all.";
  }

  private Axis axis(int axis) {
    if (!(layout.grid().axes().get(axis) instanceof Numeric)) {
      return Axis.ofCategories(
          "Paradigm", layout.shown().get(axis).stream().map(index -> value(axis, index)).toList());
    }
    return isRate(axis)
        ? parameter(axis).id().equals(setup.model().roles().rate())
            ? Axes.RATE
            : Axis.of(parameter(axis).name() + " (dB/s)")
        : ModelAxes.parameter(setup, parameter(axis));
  }

  private Parameter parameter(int axis) {
    return setup.parameter(layout.grid().axes().get(axis).name());
  }

  private boolean isRate(int axis) {
    return Quantities.isRate(setup, parameter(axis).id());
  }
}
