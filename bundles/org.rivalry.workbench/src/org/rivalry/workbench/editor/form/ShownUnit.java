package org.rivalry.workbench.editor.form;

import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Quantities;

/** A parameter in the unit that experimenters use: a contrast rate in dB/s, any other as it is. */
record ShownUnit(Parameter parameter, boolean inDecibels) {
  static ShownUnit of(Setup setup, Parameter parameter) {
    return new ShownUnit(parameter, Quantities.isRate(setup, parameter.id()));
  }

  String unit() {
    return inDecibels ? "dB/s" : parameter.unit();
  }

  String text(double value) {
    return Numbers.forFile(inDecibels ? Numbers.tidy(Decibels.perSecond(value)) : value);
  }

  String textWithUnit(double value) {
    return (text(value) + " " + unit()).strip();
  }

  /** Reads a number in the form of {@link TypedNumbers}; without a unit, it is in the shown one. */
  double value(String number) {
    if (!inDecibels) {
      return Quantities.value(parameter, number);
    }
    if (!number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?")) {
      return Quantities.rate(parameter, number);
    }
    Range allowed = parameter.allowed();
    if (!allowed.contains(Decibels.gamma(Double.parseDouble(number)))) {
      throw new BadInputException(
          "",
          "The rate cannot be " + number + " dB/s.",
          "Give a number from " + text(allowed.min()) + " to " + text(allowed.max()) + ".");
    }
    return Quantities.rate(parameter, number + unit());
  }
}
