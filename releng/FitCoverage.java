import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Switch;

/**
 * Makes synthetic participants by Euler's method, which the fit does not use, and has a built
 * product fit them.
 */
public final class FitCoverage {
  private static final int PARTICIPANTS = 240;
  private static final int IN_A_STUDY = 6;
  private static final int TRIALS = 4;
  private static final List<String> PARTS = List.of("intervals", "defaults", "differences");
  private static final String THREE = "--free=g_m,sigma,reaction_time";
  private static final List<Double> RATES = List.of(2.1, 4.2, 6.3);
  private static final Simulation DESIGN =
      Simulation.PAPER
          .withStepMs(0.25)
          .withDurationMs(600_000)
          .withReports(20)
          .withContrastLimits(true);

  /**
   * @param bound the standard error that the Fisher information of the means and SDs of this design
   *     allows
   */
  private record Free(String id, double mean, double sd, double bound) {}

  private static final List<Free> FREE =
      List.of(
          new Free("g_m", 1.6, 0.06, 0.048),
          new Free("sigma", 0.0004, 0.00004, 0.000044),
          new Free("reaction_time", 450, 100, 140));

  private final String product;
  private final List<Setup> people = new ArrayList<>();
  private boolean failed;

  private FitCoverage(String product) {
    this.product = product;
    SplittableRandom random = new SplittableRandom(1);
    while (people.size() < PARTICIPANTS) {
      Setup setup = Setup.of(Catalogue.builtIn().model("minimal"), StandardParadigm.TCFS);
      for (Free free : FREE) {
        setup = setup.with(free.id(), free.mean() + free.sd() * random.nextGaussian());
      }
      people.add(setup);
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    FitCoverage coverage = new FitCoverage(args[0]);
    List<String> parts = args.length > 1 ? List.of(args).subList(1, args.length) : PARTS;
    if (!PARTS.containsAll(parts)) {
      System.err.println("fit-coverage: the parts are " + String.join(", ", PARTS) + ".");
      System.exit(2);
    }
    if (parts.contains("intervals")) {
      coverage.intervals(FREE, THREE, "--by=participant");
    }
    if (parts.contains("defaults")) {
      // With s0 free too, as it is when no parameter is named. The bounds are not for that.
      coverage.intervals(
          Stream.of("g_m", "sigma", "s0", "reaction_time")
              .map(id -> new Free(id, 0, 0, Double.NaN))
              .toList(),
          "--by=participant");
    }
    if (parts.contains("differences")) {
      coverage.differences();
    }
    System.exit(coverage.failed ? 1 : 0);
  }

  private void intervals(List<Free> measured, String... options)
      throws IOException, InterruptedException {
    System.out.println("With " + measured.stream().map(Free::id).toList() + " free:");
    List<JsonObject> fits = objects(fit(List.of("only"), options).getAsJsonArray("fits"));
    for (Free free : measured) {
      List<JsonObject> given =
          fits.stream()
              .filter(fit -> fit.getAsJsonObject("intervals").get(free.id()).isJsonArray())
              .toList();
      double held =
          given.stream()
              .filter(
                  fit -> {
                    double truth =
                        people
                            .get(Integer.parseInt(fit.get("sample").getAsString().substring(1)))
                            .get(free.id());
                    return end(fit, free, 0) <= truth && truth <= end(fit, free, 1);
                  })
              .count();
      double width =
          given.stream()
              .mapToDouble(fit -> end(fit, free, 1) - end(fit, free, 0))
              .average()
              .orElse(Double.NaN);
      report(
          free.id() + ": % of " + PARTICIPANTS + " intervals that hold the truth",
          100 * held / PARTICIPANTS,
          90,
          98);
      if (!Double.isNaN(free.bound())) {
        report(
            free.id() + ": mean width over the bound's", width / (2 * 1.96 * free.bound()), 0, 1.5);
      }
    }
    report(
        "% of participants whose test of fit has p < 0.01",
        percent(fits, fit -> fit.getAsJsonObject("goodness").get("p").getAsDouble() < 0.01), 0, 4);
    report(
        "mean chi-square over its df",
        fits.stream()
            .map(fit -> fit.getAsJsonObject("goodness"))
            .mapToDouble(
                test -> test.get("chi_square").getAsDouble() / test.get("df").getAsDouble())
            .average()
            .orElseThrow(),
        0.85,
        1.1);
  }

  /** Both conditions have the same values, so every difference that is found is false. */
  private void differences() throws IOException, InterruptedException {
    for (String by : List.of("participant", "study")) {
      JsonObject all =
          fit(List.of("control", "treated"), THREE, "--by", by, "--per", "condition=g_m");
      List<JsonObject> fits = objects(all.getAsJsonArray("fits"));
      report(
          "% of " + fits.size() + " fits by " + by + " with a difference at p < 0.05",
          percent(
              fits,
              fit ->
                  objects(fit.getAsJsonArray("differences")).get(0).get("p").getAsDouble() < 0.05),
          0,
          by.equals("study") ? 12.5 : 9);
      System.out.println(
          "     what differs by AIC, over all: "
              + objects(all.getAsJsonArray("explanations")).get(0).get("differs").getAsString());
    }
  }

  private JsonObject fit(List<String> conditions, String... options)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("fit-coverage", ".csv");
    try {
      write(file, conditions);
      List<String> command =
          Stream.concat(
                  Stream.of(
                      product, "fit", file.toString(), "--loss", "likelihood", "--format", "json"),
                  Stream.of(options))
              .toList();
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      JsonElement json =
          JsonParser.parseReader(
              new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
      if (process.waitFor() != 0) {
        throw new IOException("The fit failed: " + command);
      }
      return json.getAsJsonObject();
    } finally {
      Files.delete(file);
    }
  }

  private void write(Path file, List<String> conditions) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("participant,study,trial,condition,rate_db_per_s,time_s,report,contrast");
      for (int person = 0; person < PARTICIPANTS; person++) {
        for (int trial = 0; trial < conditions.size() * RATES.size() * TRIALS; trial++) {
          double rate = RATES.get(trial % RATES.size());
          Setup setup = people.get(person).withRate(Decibels.gamma(rate));
          String start =
              String.join(
                  ",",
                  "p" + person,
                  "s" + person / IN_A_STUDY,
                  "" + trial,
                  conditions.get(trial / (RATES.size() * TRIALS)),
                  "" + rate);
          for (Switch report :
              DESIGN.withSeed(person).trial(setup, trial, Progress.NONE).switches()) {
            double contrast =
                Math.pow(10, Decibels.contrast(report.stimulus(), setup.fullContrast()) / 20);
            out.printf(
                Locale.ROOT,
                "%s,%.3f,%s,%.6f%n",
                start,
                report.timeMs() / 1000,
                report.kind().id(),
                contrast);
          }
        }
      }
    }
  }

  private void report(String what, double value, double least, double most) {
    boolean within = value >= least && value <= most;
    failed |= !within;
    System.out.printf(
        Locale.ROOT,
        "%s %s: %.2f (wanted: %s to %s)%n",
        within ? "ok  " : "FAIL",
        what,
        value,
        least,
        most);
  }

  private static double end(JsonObject fit, Free free, int which) {
    return fit.getAsJsonObject("intervals").getAsJsonArray(free.id()).get(which).getAsDouble();
  }

  private static double percent(List<JsonObject> fits, Predicate<JsonObject> test) {
    return 100.0 * fits.stream().filter(test).count() / fits.size();
  }

  private static List<JsonObject> objects(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
