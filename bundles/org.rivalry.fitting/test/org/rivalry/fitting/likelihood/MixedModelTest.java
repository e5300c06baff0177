package org.rivalry.fitting.likelihood;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.rivalry.data.statistics.Summary;

class MixedModelTest {

  /**
   * With equal errors, the restricted likelihood gives the plain mean, its usual error, and the
   * variance beyond the errors'.
   */
  @Test
  void equalErrorsGiveTheClosedForm() {
    double[] values = {0.42, 0.55, 0.47, 0.61, 0.38, 0.5};
    double error = 0.04;
    ParameterLayout layout = new ParameterLayout(List.of("x"), List.of(), List.of(""));
    List<ParticipantFit> fits =
        Arrays.stream(values)
            .mapToObj(
                value ->
                    new ParticipantFit(
                        new SyntheticLikelihood(List.of(), layout, Map.of()),
                        new double[] {value},
                        0,
                        MatrixUtils.createRealDiagonalMatrix(new double[] {1 / (error * error)}),
                        new Goodness(0, 0),
                        1,
                        true))
            .toList();
    Summary sample = Summary.of(values);
    MixedModel restricted = new MixedModel(layout, fits, true);
    assertEquals(sample.mean(), restricted.mean()[0], 1e-9);
    assertEquals(sample.standardError(), Math.sqrt(restricted.covariance().getEntry(0, 0)), 5e-4);
    assertEquals(
        Math.sqrt(sample.sd() * sample.sd() - error * error), restricted.between(0).value(), 1e-3);
    int n = values.length;
    double variance = sample.sd() * sample.sd() * (n - 1) / n;
    assertEquals(
        -n * (Math.log(variance / (error * error)) + 1) / 2,
        new MixedModel(layout, fits, false).logLikelihood(),
        1e-3);
  }
}
