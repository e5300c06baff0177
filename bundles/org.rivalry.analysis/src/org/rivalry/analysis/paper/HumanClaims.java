package org.rivalry.analysis.paper;

import java.util.List;
import java.util.Map;

/** The paper's claims about the durations that Alais et al. (2024) recorded. */
final class HumanClaims {
  private HumanClaims() {}

  /** Each tolerance is one unit of the last digit that the paper prints. */
  static List<Claim> of(Map<String, Double> measured) {
    return List.of(
        claim(
            measured,
            "ks_p",
            "Kolmogorov-Smirnov p, dominance against suppression",
            0.5555,
            0.0001),
        claim(measured, "dominance_gamma_shape", "Dominance: gamma shape", 4.64, 0.01),
        claim(measured, "dominance_gamma_scale", "Dominance: gamma scale (s)", 0.784, 0.001),
        claim(measured, "dominance_lognormal_mu", "Dominance: lognormal mu", 1.18, 0.01),
        claim(measured, "dominance_lognormal_sigma", "Dominance: lognormal sigma", 0.49, 0.01),
        claim(measured, "suppression_gamma_shape", "Suppression: gamma shape", 4.63, 0.01),
        claim(measured, "suppression_gamma_scale", "Suppression: gamma scale (s)", 0.78, 0.01),
        claim(measured, "suppression_lognormal_mu", "Suppression: lognormal mu", 1.17, 0.01),
        claim(measured, "suppression_lognormal_sigma", "Suppression: lognormal sigma", 0.48, 0.01));
  }

  private static Claim claim(
      Map<String, Double> measured, String id, String text, double paper, double tolerance) {
    double computed = measured.getOrDefault(id, Double.NaN);
    return new Claim(
        id,
        text,
        paper,
        computed,
        tolerance,
        Double.isNaN(computed) ? "Needs the files at osf.io/nzp9v." : "");
  }
}
