package org.rivalry.engine;

import java.util.Arrays;
import java.util.Random;
import org.rivalry.engine.models.MinimalModel;

/** Setups that the tests share. */
final class Setups {
  static final Setup TCFS = under(StandardParadigm.TCFS);

  private Setups() {}

  static Setup under(Paradigm paradigm) {
    return Setup.of(new MinimalModel(), paradigm);
  }

  /** From text such as "tbr a=3.3 gamma=2e-5". */
  static Setup parse(String text) {
    String[] words = text.split(" ");
    Setup setup = under(Catalogue.builtIn().paradigm(words[0]));
    for (String word : Arrays.copyOfRange(words, 1, words.length)) {
      setup = setup.with(word.split("=")[0], Double.parseDouble(word.split("=")[1]));
    }
    return setup;
  }

  /** Parameters with a winner and no bursting, well away from the paper's. */
  static Setup random(long seed) {
    Random random = new Random(seed);
    return TCFS.with("a", random.nextDouble(1.3, 5))
        .with("epsilon", random.nextDouble(0, 0.6))
        .with("g_m", random.nextDouble(0, 5))
        .with("g_s", random.nextDouble(0, 5))
        .with("m", random.nextDouble(0.2, 1.5))
        .with("s0", random.nextDouble(0.2, 1.5))
        .with("tau_e", random.nextDouble(5, 50))
        .with("tau_h", random.nextDouble(200, 3000))
        .withRate(random.nextDouble(2e-5, 3e-4));
  }
}
