package org.rivalry.views.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.rivalry.views.help.ManualBlock.TextRun;

/** The pages of the manual, which the build copies from {@code docs} into this bundle. */
final class Manual {
  private static final String FOLDER = "/docs/";

  /** A heading with all that stands under it, up to the next. */
  record Section(ManualPlace place, int level, String title, String text) {}

  private final List<String> files;
  private final Function<String, Optional<byte[]>> source;
  private final Map<String, List<ManualBlock>> pages = new HashMap<>();

  Manual(List<String> files, Function<String, Optional<byte[]>> source) {
    this.files = files.stream().sorted(HelpTopics.READING_ORDER).toList();
    this.source = source;
  }

  static Manual shipped() {
    return new Manual(
        Stream.ofNullable(FrameworkUtil.getBundle(Manual.class).getEntryPaths(FOLDER))
            .flatMap(paths -> Collections.list(paths).stream())
            .filter(path -> path.endsWith(".md"))
            .map(path -> path.substring(path.lastIndexOf('/') + 1))
            .toList(),
        Manual::shippedFile);
  }

  static Optional<byte[]> shippedFile(String name) {
    try (InputStream in = Manual.class.getResourceAsStream(FOLDER + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pages' files, in reading order. */
  List<String> files() {
    return files;
  }

  Optional<byte[]> bytesOf(String file) {
    return source.apply(file);
  }

  /** Empty if there is no such page. */
  List<ManualBlock> page(String file) {
    return pages.computeIfAbsent(
        file,
        name ->
            BlockCollector.read(
                new String(bytesOf(name).orElse(new byte[0]), StandardCharsets.UTF_8)));
  }

  boolean has(ManualPlace place) {
    return files.contains(place.file())
        && (place.anchor().isEmpty()
            || sections(place.file()).stream().anyMatch(section -> section.place().equals(place)));
  }

  List<Section> sections(String file) {
    List<ManualBlock> blocks = page(file);
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof ManualBlock.Heading title) {
        String text =
            Stream.concat(
                    Stream.of(title),
                    blocks.stream()
                        .skip(i + 1L)
                        .takeWhile(block -> !(block instanceof ManualBlock.Heading)))
                .map(block -> TextRun.textOf(block.runs()))
                .collect(Collectors.joining("\n"));
        sections.add(
            new Section(
                new ManualPlace(file, title.anchor()),
                title.level(),
                TextRun.textOf(title.runs()),
                text));
      }
    }
    return sections;
  }
}
