import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks every number of expected.json against the product: counts exactly, the rest to 1e-6. */
public final class CheckData {
  private static final double TOLERANCE = 1e-6;
  private static final String MAT = "tcfs-synthetic/mat";
  private static final String EXP3 = "/p_1_tracking_Exp3.mat";

  private final Path product;
  private final Path data;
  private final List<String> faults = new ArrayList<>();
  private int compared;

  private CheckData(Path product, Path data) {
    this.product = product;
    this.data = data;
  }

  public static void main(String[] arguments) throws IOException {
    CheckData check = new CheckData(Path.of(arguments[0]).toAbsolutePath(), Path.of(arguments[1]));
    JsonParser.parseString(Files.readString(check.data.resolve("expected.json")))
        .getAsJsonObject()
        .asMap()
        .forEach(check::checkEntry);
    check.checkTwin();
    check.faults.forEach(fault -> System.err.println("check-data: " + fault));
    System.err.println(
        "check-data: " + check.compared + " numbers compared, " + check.faults.size() + " faults.");
    System.exit(check.faults.isEmpty() && check.compared > 0 ? 0 : 1);
  }

  /** An entry's title begins with its file. */
  private void checkEntry(String title, JsonElement expected) {
    String file = title.substring(0, title.indexOf(','));
    switch (file) {
      case MAT + "/*.mat" -> compare(title, expected, analyze(MAT));
      case "tcfs-synthetic/reports.csv" -> {
        compare(title, expected, analyze(file));
        compare(title, expected, analyze(MAT + EXP3, MAT + "/p_2_tracking_Exp3.mat"));
      }
      case MAT + EXP3 -> compare(title, expected, thresholdsByRate(file));
      case "public/rivalry-contrasts.csv" -> compare(title, expected, byContrast(file));
      case "public/motion-events-semicolon.csv" ->
          compare(title, expected, analyze(file).get("clear"));
      case "public/bcfs-trials.csv" ->
          compare(title, expected, analyze(file, "--where=training=False").get("clear"));
      case "public/rivalry-key-codes.xlsx" -> compare(title, expected, presses(file));
      default -> faults.add("no check is written for '" + title + "'");
    }
  }

  private void checkTwin() {
    JsonObject plain = analyze(MAT + EXP3, "--exclusions=none");
    JsonObject hdf5 = analyze(MAT + "-v7.3" + EXP3, "--exclusions=none");
    for (String aboutTheFile : List.of("files", "notes")) {
      plain.remove(aboutTheFile);
      hdf5.remove(aboutTheFile);
    }
    if (!plain.equals(hdf5)) {
      faults.add("the MAT 7.3 copy gives other results than its twin");
    }
  }

  private JsonObject thresholdsByRate(String file) {
    JsonObject thresholds = new JsonObject();
    levels(analyze(file, "--exclusions=none"), "rate_db_per_s")
        .forEach(
            (rate, level) ->
                thresholds.add(rate + " dB/s", level.getAsJsonObject().get("thresholds")));
    return thresholds;
  }

  private JsonObject byContrast(String file) {
    JsonObject result = analyze(file, "--state=-1=left", "--state=1=right", "--state=-2=mixed");
    JsonObject means = new JsonObject();
    levels(result, "Contrast")
        .forEach(
            (contrast, level) ->
                means.add(
                    contrast, level.getAsJsonObject().getAsJsonObject("clear").get("mean_s")));
    JsonObject pooled = result.getAsJsonObject("clear");
    pooled.add("mean_s_by_contrast", means);
    return pooled;
  }

  /** Single periods are only in a results folder. */
  private JsonObject presses(String file) {
    try {
      Path folder = Files.createTempDirectory("check-data");
      analyze(
          file,
          "--state=1=start",
          "--state=2=end",
          "--state=11=stimulus 1:down",
          "--state=21=stimulus 1:up",
          "--state=12=stimulus 2:down",
          "--state=22=stimulus 2:up",
          "--out=" + folder);
      List<String> lines = Files.readAllLines(folder.resolve("periods.csv"));
      try (Stream<Path> written = Files.walk(folder)) {
        written.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
      List<String> header = List.of(lines.get(0).split(","));
      JsonObject presses = new JsonObject();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        if (cells[header.indexOf("excluded")].isEmpty()) {
          presses
              .asMap()
              .computeIfAbsent(cells[header.indexOf("state")], first -> new JsonArray())
              .getAsJsonArray()
              .add(Double.valueOf(cells[header.indexOf("duration_s")]));
        }
      }
      return presses;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, JsonElement> levels(JsonObject result, String factor) {
    return result.getAsJsonObject("by").getAsJsonObject(factor).asMap();
  }

  private JsonObject analyze(String... arguments) {
    System.err.println("check-data: rivalry analyze " + String.join(" ", arguments));
    List<String> command = new ArrayList<>(List.of(product.toString(), "analyze", "--format=json"));
    command.addAll(List.of(arguments));
    try {
      Process run = new ProcessBuilder(command).directory(data.toFile()).start();
      String out = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String err = new String(run.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      if (run.onExit().join().exitValue() != 0) {
        throw new IOException("The command failed: " + err);
      }
      return JsonParser.parseString(out).getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void compare(String place, JsonElement expected, JsonElement actual) {
    if (expected instanceof JsonObject wanted && actual instanceof JsonObject found) {
      wanted.asMap().forEach((key, value) -> compare(place + " / " + key, value, found.get(key)));
    } else if (expected instanceof JsonArray wanted
        && actual instanceof JsonArray found
        && wanted.size() == found.size()) {
      for (int i = 0; i < wanted.size(); i++) {
        compare(place + " / " + i, wanted.get(i), found.get(i));
      }
    } else {
      compared++;
      boolean numbers = expected.isJsonPrimitive() && actual != null && actual.isJsonPrimitive();
      double allowed = place.endsWith(" / n") ? 0 : TOLERANCE;
      if (!(numbers && Math.abs(expected.getAsDouble() - actual.getAsDouble()) <= allowed)) {
        faults.add(place + " is " + actual + ", not " + expected);
      }
    }
  }
}
