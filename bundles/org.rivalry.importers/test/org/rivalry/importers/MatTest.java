package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rivalry.importers.Lab.assertHolds;
import static org.rivalry.importers.MatFiles.cells;
import static org.rivalry.importers.MatFiles.matrix;
import static org.rivalry.importers.MatFiles.vector;
import static org.rivalry.importers.MatFiles.version7;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Note;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class MatTest {
  private static final double[][] FRAMES = {{301, 481, 691, 811}, {361, 601, 631, 751}};
  private static final double[][] CONTRASTS = {{0.1, 0.4, 0.05, 0.2}, {0.2, 0.5, 0.4, 0.8}};
  private static final double[][] CODES = {{3, 1}, {1, 4}};
  private static final String TRACKED =
      "dominance 5, suppression 3, dominance 3.5, suppression 2 | dominance 6, suppression 4, dominance 0.5, suppression 2";
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  static Map<String, Array> experiment3() {
    return Map.of(
        "allProfileCnts",
        matrix(FRAMES),
        "contrFlipPts",
        matrix(CONTRASTS),
        "randDecrStepsIms",
        matrix(CODES));
  }

  static byte[] experiment3AsHdf5(Path scratch) throws IOException {
    return MatFiles.version73(
        Map.of("allProfileCnts", FRAMES, "contrFlipPts", CONTRASTS, "randDecrStepsIms", CODES),
        scratch);
  }

  @Test
  void everyVariableIsOfferedAndTheLikelyOnesFirst() {
    Map<String, Array> variables = new LinkedHashMap<>();
    for (int i = 1; i <= 60; i++) {
      variables.put(
          "setting" + i, i % 2 == 0 ? MatFiles.vector(i) : MatFiles.vector(0, 0, 800, 600));
    }
    variables.put("z", MatFiles.vector(1, 2, 1, 2, 1, 2));
    variables.put("pressTimes", MatFiles.vector(1, 3, 4, 7, 9, 12));
    Lab.Result result = lab.read(MatFiles.version7(variables));
    assertHolds(result.failure(), "holds: pressTimes (1×6), z (1×6), setting1 (1×4)", "setting60");
    List<String> choices = result.imported().files().get(0).preview().choices();
    assertEquals(List.of("pressTimes", "z"), choices.subList(0, 2));
    assertEquals(62, choices.size());
  }

  @Test
  void theLayoutOfAlaisNeedsNoOptions() {
    lab.write("p_12_tracking_Exp3.mat", version7(experiment3()));
    Lab.Result result = lab.load("p_12_tracking_Exp3.mat");
    assertEquals(TRACKED, result.periods());
    List<ReportedTrial> trials = result.data().trials();
    assertEquals(List.of("exp3-p12"), result.data().participants());
    assertEquals(List.of(6.3, 2.1), trials.stream().map(ReportedTrial::rateDbPerS).toList());
    assertEquals(
        List.of("face", "scrambled"),
        trials.stream().map(trial -> trial.level("condition")).toList());
    assertEquals(-20, trials.get(0).periods().get(0).endContrastDb(), 1e-12);
    assertEquals("", result.notes(Note.Kind.WARNING));
  }

  @Test
  void everyVersionGivesTheSame() throws IOException {
    DataSet data = lab.read(version7(experiment3())).data();
    assertEquals(
        data, lab.read(MatFiles.version5(experiment3(), 0, ByteOrder.LITTLE_ENDIAN)).data());
    assertEquals(data, lab.read(MatFiles.version5(experiment3(), 0, ByteOrder.BIG_ENDIAN)).data());
    assertEquals(data, lab.read(experiment3AsHdf5(lab.folder().resolve("scratch"))).data());
  }

  @Test
  void numbersRestartInEachExperiment() {
    byte[] file =
        version7(Map.of("allProfileCnts", matrix(FRAMES), "contrFlipPts", matrix(CONTRASTS)));
    lab.write("all/p_1_tracking.mat", file);
    lab.write("all/p_1_tracking_Exp2.mat", file);
    DataSet data = lab.load("all").data();
    assertEquals(List.of("exp1-p1", "exp2-p1"), data.participants());
    assertEquals(4.2, data.trials().get(0).rateDbPerS());
  }

  @Test
  void blocksAreTheThirdDimension() {
    Matrix frames = Mat5.newMatrix(new int[] {2, 2, 2});
    double[] byColumn = {61, 121, 181, 301, 241, 361, 271, 541};
    IntStream.range(0, 8).forEach(i -> frames.setDouble(i, byColumn[i]));
    assertEquals(
        "dominance 1, suppression 2 | dominance 2, suppression 3 | dominance 4, suppression 0.5 | dominance 6, suppression 3",
        lab.read(version7(Map.of("allProfileCnts", frames))).periods());
  }

  @Test
  void theContrastOfEveryFrameIsKept() {
    double[] profile =
        IntStream.range(0, 121).mapToDouble(frame -> Math.pow(10, -frame / 1200.0)).toArray();
    ContrastTrack track =
        lab.read(
                version7(
                    Map.of(
                        "allProfileCnts", vector(61, 121), "contrProfile", cells(vector(profile)))))
            .data()
            .trials()
            .get(0)
            .track();
    assertEquals(2, track.timeS(120));
    assertEquals(-2, track.contrastDb(120), 1e-5);
  }

  @Test
  void discreteTrialsAreNeverReadAsAlternating() {
    double[][] frames = new double[8][];
    Arrays.fill(frames, new double[] {121, 61, 181, 121, 61, 181, 121, 61});
    byte[] file = version7(Map.of("allProfileCnts", matrix(frames)));
    lab.write("bCFS_discrete/p_1.mat", file);
    lab.write("reCFS_discrete/p_1.mat", file);
    assertTrue(
        lab.load("bCFS_discrete")
            .periods()
            .startsWith("suppression 2 | suppression 1 | suppression 3 |"));
    assertEquals(List.of("dominance"), lab.load("reCFS_discrete").data().states());
    assertEquals(64, lab.load("reCFS_discrete").data().trials().size());
    assertHolds(lab.read(file).failure(), "discrete");
  }

  @Test
  void theLayoutCanBeFilteredAndSaysWhichOptionsItDoesNotUse() {
    assertEquals(
        TRACKED.split(" \\| ")[1], lab.read(version7(experiment3()), "where rate=2.1").periods());
    assertHolds(
        lab.read(version7(experiment3()), "time-unit ms", "column participant=who")
            .notes(Note.Kind.WARNING),
        "--time-unit",
        "--column participant");
  }

  @Test
  void otherFilesListTheirVariablesAndTakeNestedOnes() {
    Struct trials = Mat5.newStruct(1, 2);
    trials.set("t", 0, vector(1, 3, 6.5)).set("key", 0, vector(37, 39, 37));
    trials.set("t", 1, vector(0.5, 4.5)).set("key", 1, vector(39, 37));
    byte[] file =
        version7(
            Map.of("run", Mat5.newStruct().set("trials", trials).set("who", Mat5.newString("KM"))));
    Lab.Result unsettled = lab.read(file);
    assertHolds(unsettled.failure(), "run.trials.t", "--column");
    assertTrue(unsettled.imported().files().get(0).preview().choices().contains("run.trials.key"));
    Lab.Result result =
        lab.read(
            file,
            "column time=run.trials.t",
            "column state=run.trials.key",
            "column participant=run.who",
            "state 37=left",
            "state 39=right");
    assertEquals("left 2, right 3.5, left 0 cut | right 4, left 0 cut", result.periods());
    assertEquals(List.of("KM"), result.data().participants());
  }

  @Test
  void theColumnsOfAMatrixOfIntegers() {
    Matrix log = Mat5.newMatrix(3, 2, MatlabType.UInt16);
    int[] byColumn = {1, 2, 1, 2000, 40000, 1500};
    IntStream.range(0, 6).forEach(i -> log.setLong(i, byColumn[i]));
    assertEquals(
        "1 2, 2 40, 1 1.5",
        lab.read(version7(Map.of("log", log)), "column state=log(:,1)", "column duration=log(:,2)")
            .periods());
  }

  @Test
  void namesOfKeysInCells() {
    byte[] file =
        version7(
            Map.of(
                "keys",
                cells(
                    Mat5.newString("LeftArrow"),
                    Mat5.newString("RightArrow"),
                    Mat5.newString("LeftArrow")),
                "secs",
                vector(51231.5, 51233.5, 51236.5)));
    assertEquals(
        "left 2, right 3, left 0 cut",
        lab.read(file, "column state=keys", "column time=secs").periods());
  }

  @Test
  void moreReleasesThanPresses() {
    byte[] file =
        version7(Map.of("key", vector(1, 2), "down", vector(1, 3.5), "up", vector(0.2, 3, 6.5)));
    Lab.Result result =
        lab.read(
            file,
            "column state=key",
            "column time=down",
            "column end=up",
            "state 1=left",
            "state 2=right");
    assertEquals("left 2, mixed 0.5, right 3, mixed 0 cut", result.periods());
    assertHolds(result.notes(Note.Kind.LEFT_OUT), "release of a key that is not down");
  }

  @Test
  void variablesOfCodesAndOfTimesAreOfferedAsAReading() {
    byte[] file =
        version7(
            Map.of(
                "a", vector(1, 2, 1, 2, 1),
                "b", vector(1, 3.5, 5, 9, 11),
                "count", vector(1, 2, 3, 4, 5)));
    String question = lab.read(file).failure();
    assertHolds(question, "4 periods, mean 2.5 s");
    assertEquals(
        List.of(List.of("column state=a", "column time=b", "shape reports")), Lab.offers(question));
    assertEquals(
        "1 2.5, 2 1.5, 1 4, 2 2, 1 0 cut",
        lab.read(file, "column state=a", "column time=b").periods());
  }

  @Test
  void aVariableOfAnUnknownKindCostsNoOther() throws IOException {
    ByteBuffer unknown = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(14, 16, 6, 8, 99, 0).forEach(unknown::putInt);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(unknown.array());
    }
    byte[] known = version7(experiment3());
    Lab.Result result =
        lab.read(
            ByteBuffer.allocate(known.length + 8 + packed.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(known)
                .putInt(15)
                .putInt(packed.size())
                .put(packed.toByteArray())
                .array());
    assertEquals(TRACKED, result.periods());
    assertHolds(result.notes(Note.Kind.WARNING), "Variable 4");
  }

  @Test
  void anObjectOfAClassIsExplained() {
    ByteBuffer object = ByteBuffer.allocate(160).order(ByteOrder.LITTLE_ENDIAN);
    // As MATLAB saves one: flags of the opaque class, three names, and a matrix that refers to the
    // object.
    object.putInt(14).putInt(120).putInt(6).putInt(8).putInt(17).putInt(0);
    for (String name : List.of("data", "MCOS", "Expt")) {
      object.putShort((short) 1).putShort((short) 4).put(Lab.utf8(name));
    }
    object.putInt(14).putInt(72);
    IntStream.of(6, 8, 13, 0, 5, 8, 6, 1, 1, 0, 6, 24, 0xdd000000, 2, 1, 1, 1, 1)
        .forEach(object::putInt);
    byte[] header = version7(Map.of());
    byte[] file =
        ByteBuffer.allocate(header.length + object.position())
            .put(header)
            .put(object.flip())
            .array();
    assertHolds(lab.read(file).failure(), "Expt", "struct(object)");
  }
}
