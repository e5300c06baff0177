package org.rivalry.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.statistics.Durations;
import org.rivalry.statistics.Study;

/** The paper's claims about the durations that Alais et al. (2024) recorded. */
public final class HumanClaims {
  private HumanClaims() {}

  /** The values of the claims in some data, by their ids. */
  public static Map<String, Double> measure(Study study) {
    Map<String, Double> measured = new HashMap<>(Map.of("ks_p", study.pooled().ks().p()));
    for (Durations each : study.pooled().states()) {
      measured.put(each.state() + "_gamma_shape", each.gamma().shape().value());
      measured.put(each.state() + "_gamma_scale", each.gamma().scale().value());
      measured.put(each.state() + "_lognormal_mu", each.lognormal().mu().value());
      measured.put(each.state() + "_lognormal_sigma", each.lognormal().sigma().value());
      measured.put(each.state() + "_nll_ratio", each.gamma().nll() / each.lognormal().nll());
    }
    return measured;
  }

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
        claim(measured, "suppression_lognormal_sigma", "Suppression: lognormal sigma", 0.48, 0.01),
        claim(
            measured,
            "dominance_nll_ratio",
            "Dominance: negative log-likelihood, gamma over lognormal",
            0.9945,
            0.0001),
        claim(
            measured,
            "suppression_nll_ratio",
            "Suppression: negative log-likelihood, gamma over lognormal",
            0.9971,
            0.0001));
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
        Double.isNaN(computed)
            ? "Needs the files at osf.io/nzp9v."
            : "From the files given; only those at osf.io/nzp9v can agree.");
  }
}
