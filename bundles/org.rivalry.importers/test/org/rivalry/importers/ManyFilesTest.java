package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rivalry.importers.Lab.assertHolds;
import static org.rivalry.importers.Lab.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Note;

/** Folders and zips, bad files among good ones, and the limits. */
class ManyFilesTest {
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  private static byte[] table(int seconds) {
    return utf8("state,duration\nleft," + seconds + ".5\nright,2\n");
  }

  @Test
  void oneBadFileAmongFiftyCostsNoOther() {
    IntStream.rangeClosed(1, 50).forEach(i -> lab.write("all/p" + i + ".csv", table(i)));
    lab.write("all/p17.csv", new byte[] {0, 1, 2, 3, 4, 5, 6, 7});
    Lab.Result result = lab.load("all");
    assertHolds(result.failure(), "all/p17.csv");
    assertEquals(49, result.imported().data().participants().size());
    FileReport after = result.imported().files().get(17);
    assertEquals(18.5, result.imported().trialsOf(after).get(0).periods().get(0).durationS());
  }

  @Test
  void aZipIsReadAsItsFolderIs() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(table(4));
    }
    Map<String, byte[]> files =
        Map.of(
            "p2.csv",
            table(1),
            "deep/p10.xlsx",
            Workbooks.of("state,duration\nleft,3\nright,2"),
            "p11.tsv.gz",
            packed.toByteArray(),
            "README.md",
            utf8("Notes"),
            "__MACOSX/._p2.csv",
            new byte[9],
            ".DS_Store",
            new byte[9]);
    files.forEach((name, content) -> lab.write("all/" + name, content));
    lab.write("all.zip", Lab.zip(files));
    Lab.Result zipped = lab.load("all.zip");
    assertEquals(List.of("p2", "p10", "p11"), zipped.data().participants());
    assertEquals(lab.load("all").data(), zipped.data());
    assertHolds(zipped.notes(Note.Kind.LEFT_OUT), "Not read");
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() {
    lab.write("all/anna/data.csv", table(1));
    lab.write("all/ben/data.csv", table(2));
    assertEquals(List.of("anna/data", "ben/data"), lab.load("all").data().participants());
  }

  @Test
  void aSessionInAFilesNameIsNotItsParticipant() {
    lab.write("all/s1_p3.csv", table(1));
    lab.write("all/s1_p4.csv", table(2));
    lab.write("all/p3_s2.csv", table(3));
    lab.write("all/s5.csv", table(4));
    assertEquals(List.of("p3", "p4", "s5"), lab.load("all").data().participants());
  }

  @Test
  void aCopyIsWarnedOf() {
    byte[] content = utf8("state,duration\nleft,1.5\nright,2\nleft,3\nright,4\n");
    lab.write("all/p1.csv", content);
    lab.write("all/p1 (copy).csv", content);
    assertHolds(lab.load("all").notes(Note.Kind.WARNING), "count twice");
  }

  @Test
  void whatIsNoDataSaysSo() throws IOException {
    assertHolds(lab.load("absent.csv").failure(), "absent.csv", "no such file");
    assertHolds(lab.read(new byte[0]).failure(), "empty");
    assertHolds(lab.read("state,duration\n").failure(), "no rows");
    assertHolds(
        lab.read(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0, 1, 1}).failure(),
        ".xlsx");
    Files.createDirectory(lab.folder().resolve("nothing"));
    assertHolds(lab.load("nothing").failure(), "no data files");
  }

  @Test
  void filesThatWereCutShortAreRefused() throws IOException {
    for (byte[] whole :
        List.of(
            MatFiles.version7(MatTest.experiment3()),
            MatTest.experiment3AsHdf5(lab.folder().resolve("scratch")),
            Workbooks.of("state,duration\nleft,3\nright,2"),
            Lab.zip(Map.of("p1.csv", table(1))))) {
      assertHolds(lab.read(Arrays.copyOf(whole, whole.length - 30)).failure(), "cut short");
    }
    assertHolds(
        lab.read("trial,state,duration\n1,left,2\n1,right,3\n1,le").failure(),
        "line 4",
        "cut short");
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(lab.folder().resolve("huge.csv").toFile(), "rw")) {
      sparse.setLength((512L << 20) + 1);
    }
    assertHolds(lab.load("huge.csv").failure(), "512 MB");
  }

  @Test
  void whatClaimsToUnpackToTooMuchIsRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(
          ByteBuffer.allocate(8)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(14)
              .putInt(Integer.MAX_VALUE)
              .array());
    }
    ByteBuffer mat =
        ByteBuffer.allocate(136 + packed.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(MatFiles.version7(Map.of()))
            .putInt(15)
            .putInt(packed.size())
            .put(packed.toByteArray());
    assertHolds(lab.read(mat.array()).failure(), "1024 MB");
    for (byte[] zip :
        List.of(Lab.zip(Map.of("p1.csv", table(1))), Workbooks.of("state,duration\nleft,3"))) {
      int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
      ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, Integer.MAX_VALUE);
      assertHolds(lab.read(zip).failure(), "1024 MB");
    }
  }

  @Test
  void aWorkbookCannotPullInAnotherFile() {
    Path other = lab.write("other.txt", utf8("elsewhere"));
    Map<String, byte[]> parts = Workbooks.parts("state,duration\n&x;,3\nright,2");
    parts.compute(
        "xl/worksheets/sheet1.xml",
        (name, xml) ->
            utf8(
                "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '"
                    + other.toUri()
                    + "'>]>"
                    + new String(xml, StandardCharsets.UTF_8)));
    assertFalse(lab.read(Lab.zip(parts)).imported().toString().contains("elsewhere"));
  }

  @Test
  void cancellingStopsTheImport() {
    lab.write("p1.csv", table(1));
    assertThrows(
        CancellationException.class,
        () ->
            Importers.builtIn()
                .load(
                    new DataSource("", List.of("p1.csv"), DataOptions.NONE),
                    lab.folder(),
                    () -> true));
  }
}
