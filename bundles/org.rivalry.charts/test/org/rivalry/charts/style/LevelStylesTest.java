package org.rivalry.charts.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;

class LevelStylesTest {
  private static List<Object> look(LevelStyles styles, String level) {
    Layer layer = styles.styled(level, Layer.dot(Ink.STRONG, 0, 0));
    return List.of(layer.ink(), layer.marker());
  }

  @Test
  void aControlComesFirstAndNumbersGoByValue() {
    assertEquals(
        List.of("Healthy controls", "pre-test", "2", "10", "ASD", "precue"),
        new LevelStyles(List.of("precue", "10", "ASD", "pre-test", "2", "Healthy controls"))
            .levels());
  }

  @Test
  void aLevelLooksTheSameWithOrWithoutTheControl() {
    assertEquals(
        look(new LevelStyles(List.of("high", "low")), "low"),
        look(new LevelStyles(List.of("high", "low", "placebo")), "low"));
  }

  @Test
  void anySubsetKeepsItsLooksAndNoTwoLevelsShareOne() {
    List<String> all = List.of("sham", "a", "b", "c", "d", "e", "f");
    LevelStyles whole = new LevelStyles(all);
    assertEquals(all.size(), all.stream().map(whole::ink).distinct().count());
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<String> shuffled = new ArrayList<>(all);
      Collections.shuffle(shuffled, random);
      int count = 1 + random.nextInt(all.size());
      LevelStyles part =
          LevelStyles.of(shuffled.subList(0, count), shuffled.subList(count, all.size()));
      shuffled
          .subList(0, count)
          .forEach(level -> assertEquals(look(whole, level), look(part, level)));
    }
  }

  @Test
  void manyLevelsLeftOutDoNotMakeTwoAlike() {
    LevelStyles styles =
        LevelStyles.of(List.of("1", "8"), IntStream.range(2, 8).mapToObj(String::valueOf).toList());
    assertNotEquals(styles.ink("1"), styles.ink("8"));
  }
}
