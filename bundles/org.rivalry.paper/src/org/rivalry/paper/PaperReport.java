package org.rivalry.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.simulate.Simulated;

/** The paper, recomputed: its claims, figures and tables. */
public final class PaperReport {
  static final String TITLE = "Whyte et al. (2025), recomputed";

  private PaperReport() {}

  public static Report of(Reproduction paper, Table claims) {
    PaperFigures figures = new PaperFigures(paper);
    Simulated slow = paper.humanRates().get(0);
    Simulated fast = paper.humanRates().get(2);

    Report.Builder report =
        Report.titled(TITLE)
            .answer(tally(claims))
            .paragraph(
                "The model results of 'A Minimal Quantitative Model of Perceptual Suppression and Breakthrough in Visual Rivalry' (arXiv:2510.17154). "
                    + method(paper.simulation())
                    + " One unit of drive is 100 dB.")
            .table(claims.hiding("note"));
    differences(claims).forEach(report::note);
    report.details("Notes on the claims");
    for (int i = 0; i < claims.rows().size(); i++) {
      if (!claims.texts("note").get(i).isEmpty()) {
        report.paragraph(claims.texts("claim").get(i) + ": " + claims.texts("note").get(i));
      }
    }
    return report
        .section("The fit and the regimes")
        .figure(figures.lossMap())
        .attachment(paper.lossMap().table())
        .figure(figures.regimes())
        .attachment(paper.regimeTable())
        .section("Trials and hysteresis")
        .figure(figures.trial("fig2b-slow-trial", "2B", slow))
        .figure(figures.trial("fig2c-fast-trial", "2C", fast))
        .figure(figures.hysteresis("fig2d-slow-hysteresis", "2D", slow))
        .figure(figures.hysteresis("fig3c-fast-hysteresis", "3C", fast))
        .section("Depth and duration")
        .figure(figures.depthByRate())
        .table(paper.humanTable())
        .figure(figures.theory())
        .attachment(paper.rateTable())
        .section("Predictions")
        .figure(figures.inhibition())
        .figure(figures.tbr())
        .include(RefinedTheorySection.of(paper))
        .build();
  }

  /** How many claims came to each verdict, in a sentence. */
  private static String tally(Table claims) {
    Function<String, Integer> count = verdict -> claims.where("verdict", verdict).rows().size();
    return "Of "
        + claims.rows().size()
        + " claims, agreeing: "
        + count.apply("agrees")
        + "; differing: "
        + count.apply("differs")
        + "; needing the human data: "
        + count.apply("needs data")
        + ".";
  }

  private static String method(Simulation simulation) {
    return simulation.method() == Simulation.Method.EXACT
        ? "Trials last 200 s and are solved exactly; the paper's Euler steps of 0.1 ms lengthen a period by about half a millisecond."
        : "Trials last 200 s, in the paper's Euler steps of 0.1 ms.";
  }

  /** A sentence for each claim that differs, or one for all that differ for the same reason. */
  static List<String> differences(Table claims) {
    Table differing = claims.where("verdict", "differs");
    List<String> sentences = new ArrayList<>();
    for (String note : differing.texts("note").stream().distinct().toList()) {
      Table alike = differing.where("note", note);
      String what =
          alike.rows().size() > 1
              ? alike.rows().size() + " claims differ, as the table shows."
              : "Differs: "
                  + alike.texts("claim").get(0)
                  + " is "
                  + Numbers.forPeople(alike.numbers("computed")[0], 3)
                  + ", not "
                  + Numbers.forPeople(alike.numbers("paper")[0])
                  + ".";
      sentences.add(what + " " + note);
    }
    return sentences;
  }
}
