package org.rivalry.views.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ParticipantRules;
import org.rivalry.data.Verdict;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.explore.simulate.SimulatedReports;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Measure;
import org.rivalry.views.help.ManualBlock.TextRun;

class ManualTest {
  private static final Path DOCS = Path.of("../../docs");

  private final Manual manual;

  ManualTest() throws IOException {
    try (Stream<Path> files = Files.list(DOCS)) {
      manual =
          new Manual(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".md"))
                  .toList(),
              ManualTest::read);
    }
  }

  private static Optional<byte[]> read(String name) {
    try {
      return Optional.of(Files.readAllBytes(DOCS.resolve(name)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Test
  void everyPlaceThatHelpOpensExists() {
    assertEquals(
        List.of(),
        Stream.concat(
                HelpTopics.LINKS.values().stream().map(ManualPlace::of),
                Stream.of(HelpTopics.START, HelpTopics.KEYS, HelpTopics.GLOSSARY))
            .filter(place -> !manual.has(place))
            .toList());
    assertFalse(manual.has(ManualPlace.of("statistics.md#nowhere")));
  }

  @Test
  void everyLinkWithinTheManualLeadsSomewhere() {
    List<String> broken = new ArrayList<>();
    for (String file : manual.files()) {
      for (ManualBlock block : manual.page(file)) {
        block.runs().stream()
            .map(TextRun::link)
            .filter(
                link ->
                    !link.isEmpty()
                        && !link.contains("/")
                        && !manual.has(ManualPlace.of(file).resolve(link)))
            .forEach(link -> broken.add(file + ": " + link));
        if (block instanceof ManualBlock.Image picture
            && manual.bytesOf(picture.file()).isEmpty()) {
          broken.add(file + ": " + picture.file());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void noPageUsesMarkdownThatTheWindowCannotShow() {
    List<String> faults = new ArrayList<>();
    for (String file : manual.files()) {
      for (ManualBlock block : manual.page(file)) {
        block.runs().stream()
            .filter(words -> !words.code())
            .map(TextRun::text)
            .filter(text -> text.matches(".*(`|\\*\\*|]\\(|</?[a-z]+>|\\| -{3}).*"))
            .forEach(text -> faults.add(file + ": " + text));
      }
    }
    assertEquals(List.of(), faults);
  }

  @Test
  void readsListsListingsAndLinks() {
    TextRun plain = TextRun.PLAIN;
    assertEquals(
        List.of(
            new ManualBlock.Paragraph(
                List.of(
                    plain.withText("2 * 3 * 4"),
                    plain.withText(" "),
                    new TextRun("[fit]", true, false, true, "a.md#b")),
                1,
                "1."),
            new ManualBlock.CodeBlock("# no heading\n  *x*")),
        BlockCollector.read(
            "1. 2 * 3 * 4\n   **[`[fit]`](a.md#b)**\n   ```sh\n   # no heading\n     *x*\n   ```"));
  }

  @Test
  void nestedListsAreIndentedAndNumberedInOrder() {
    assertEquals(
        List.of("1 3. a", "2 • b", "1 4. c", "1  d"),
        BlockCollector.read("3. a\n   - b\n3. c\n\n   d").stream()
            .map(ManualBlock.Paragraph.class::cast)
            .map(each -> each.depth() + " " + each.marker() + " " + TextRun.textOf(each.runs()))
            .toList());
  }

  /** A cell past the last heading, as after a bare bar in code, would be dropped in silence. */
  @Test
  void everyRowOfATableHasAsManyCellsAsItsHeading() throws IOException {
    for (String file : manual.files()) {
      int cells = 0;
      for (String line : Files.readAllLines(DOCS.resolve(file))) {
        int count = line.startsWith("|") ? line.split("(?<!\\\\)\\|", -1).length : 0;
        assertTrue(count == 0 || cells == 0 || count == cells, file + ": " + line);
        cells = count;
      }
    }
  }

  @Test
  void headingsHaveGitHubsAnchors() {
    assertEquals(
        List.of("levelts-propositions", "sweep", "time-outs", "time-outs-1"),
        BlockCollector.read("# Levelt's propositions\n## `[sweep]`\n## Time-outs\n## Time-outs")
            .stream()
            .map(block -> ((ManualBlock.Heading) block).anchor())
            .toList());
  }

  @Test
  void theFullestTermExplainsALabel() {
    Glossary glossary = new Glossary(manual);
    Map.of(
            "p (Holm)",
            "Holm's",
            "η²G",
            "eta",
            "η²_{G}",
            "eta squared",
            "Mean suppression duration with time-outs (s)",
            "limit",
            "Mean left duration (s)",
            "arithmetic",
            "Suppression (dB)",
            "contrast",
            "Suppression (ms)",
            "How long")
        .forEach(
            (label, word) ->
                assertTrue(glossary.meaningOf(label).orElseThrow().contains(word), label));
    assertEquals(Optional.empty(), glossary.meaningOf("Participant"));
  }

  @Test
  void everyMeasureAndRuleOfAnAnalysisIsExplained() {
    Glossary glossary = new Glossary(manual);
    Setup noisy = Setup.of(new MinimalModel(), StandardParadigm.TCFS).with("sigma", 0.001);
    DataSet reports =
        SimulatedReports.of(
            noisy, Simulation.DEFAULT.withSeed(1).withDurationMs(40_000), Progress.NONE);
    List<Measure> measures =
        new ArrayList<>(Analysed.ofModel(reports, Progress.NONE).study().measures());
    measures.addAll(
        List.of(
            Measure.MIXED_SHARE,
            Measure.timeoutShare("suppression"),
            Measure.meanAtLimit("suppression")));
    Exclusions all = Exclusions.PAPER.with(new ParticipantRules(3, true, true, 0.5, 0.2), reports);
    assertEquals(
        List.of(),
        Stream.concat(
                measures.stream().flatMap(each -> Stream.of(each.label(), each.heading())),
                Stream.of(Verdict.values()).map(all::describe))
            .filter(label -> glossary.meaningOf(label).isEmpty())
            .toList());
  }
}
