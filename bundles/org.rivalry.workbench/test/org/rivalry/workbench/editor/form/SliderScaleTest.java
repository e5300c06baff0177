package org.rivalry.workbench.editor.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.models.MinimalModel;

class SliderScaleTest {
  @Property(seed = "2", tries = 200)
  void everyPositionGivesAShortNumberNearIt(@ForAll @IntRange(max = 1000) int position) {
    for (Parameter parameter : new MinimalModel().parameters()) {
      SliderScale scale = new SliderScale(parameter.usual());
      double value = scale.valueAt(position / 1000.0);
      assertTrue(parameter.usual().contains(value));
      assertEquals(position / 1000.0, scale.fractionOf(value), 1 / 299.0);
      assertTrue(
          BigDecimal.valueOf(value).stripTrailingZeros().precision() <= 3,
          parameter.id() + " = " + value);
    }
  }

  @Test
  void aStepThereAndBackReturnsToTheDefault() {
    for (Parameter parameter : new MinimalModel().parameters()) {
      SliderScale scale = new SliderScale(parameter.usual());
      assertEquals(
          parameter.defaultValue(),
          scale.moved(scale.moved(parameter.defaultValue(), 1), -1),
          parameter.id());
    }
  }
}
