package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.models.WilsonModel;

class ImageNamesTest {
  @Test
  void aParadigmWithAMaskOrARampKeepsItsTarget() {
    assertEquals(ImageNames.FIRST_AND_SECOND, ImageNames.of(StandardParadigm.RIVALRY));
    Stream.of(StandardParadigm.TCFS, StandardParadigm.TBR, StandardParadigm.CFS)
        .forEach(each -> assertEquals(ImageNames.MASK_AND_TARGET, ImageNames.of(each)));
  }

  @Test
  void wholeWordsChangeAndIdsStay() {
    assertEquals(
        "First image drive: the second image's lead, mask_input, unmasked",
        ImageNames.FIRST_AND_SECOND.worded("Mask drive: the target's lead, mask_input, unmasked"));
  }

  @Test
  void noParameterOfPlainRivalrySpeaksOfAMask() {
    for (Model model : List.of(new MinimalModel(), new WilsonModel())) {
      Setup setup = Setup.of(model, StandardParadigm.RIVALRY);
      assertEquals("First image drive", setup.parameter(model.roles().maskDrive()).name());
      assertEquals("Second image drive", setup.parameter(model.roles().targetDrive()).name());
      for (Parameter each : setup.parameters()) {
        assertFalse((each.name() + each.help()).matches("(?i).*(mask|target).*"), each::toString);
      }
    }
  }
}
