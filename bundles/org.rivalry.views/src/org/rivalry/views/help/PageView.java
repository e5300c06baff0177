package org.rivalry.views.help;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows one page of the manual as text that can be selected and copied, with its links and images.
 */
final class PageView {
  private static final int MARGIN = 20;
  private static final int WIDEST = 900;
  private static final int RESIZE_PAUSE_MS = 120;
  private static final Color FOUND = new Color(0xff, 0xe9, 0x8a);

  private final Manual manual;
  private final StyledText text;
  private final ManualStyle manualStyle;
  private final Map<String, Optional<Image>> images = new HashMap<>();
  private final Runnable relayout = this::relayout;
  private Map<String, Integer> headingLines = Map.of();
  private ManualPlace place = HelpTopics.START;
  private List<String> searchWords = List.of();
  private int width;

  PageView(Composite parent, Manual manual, Consumer<ManualPlace> onLink) {
    this.manual = manual;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
    text.setData("name", "Page of the manual");
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setLineSpacing(3);
    text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    manualStyle = new ManualStyle(text);
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image image) {
            Rectangle size = image.getBounds();
            GlyphMetrics room = event.style.metrics;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                image,
                0,
                0,
                size.width,
                size.height,
                event.x,
                event.y + event.ascent - room.ascent,
                room.width,
                room.ascent);
          }
        });
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            linkAt(text.getOffsetAtPoint(new Point(event.x, event.y)))
                .ifPresent(link -> follow(link, onLink));
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            linkAt(text.getCaretOffset()).ifPresent(link -> follow(link, onLink));
          }
        });
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                linkAt(text.getOffsetAtPoint(new Point(event.x, event.y))).isPresent()
                    ? event.display.getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    text.addListener(SWT.Resize, event -> event.display.timerExec(RESIZE_PAUSE_MS, relayout));
    text.addDisposeListener(
        event -> images.values().forEach(image -> image.ifPresent(Image::dispose)));
  }

  void setFocus() {
    text.setFocus();
  }

  /** The last heading at or above the top of the view. */
  ManualPlace visiblePlace() {
    return new ManualPlace(
        place.file(),
        headingLines.entrySet().stream()
            .filter(heading -> heading.getValue() <= text.getTopIndex() + 1)
            .map(Map.Entry::getKey)
            .reduce("", (earlier, later) -> later));
  }

  /** Shows a place, with some words marked. */
  void show(ManualPlace wanted, List<String> words) {
    place = wanted;
    searchWords = words;
    width = availableWidth();
    headingLines =
        new Typesetter(
                text,
                width,
                manualStyle,
                link -> isExternal(link) || manual.has(place.resolve(link)))
            .set(manual.page(place.file()), file -> images.computeIfAbsent(file, this::load));
    words.forEach(this::mark);
    // So that the last heading too can stand at the top.
    text.append("\n".repeat(text.getClientArea().height / text.getLineHeight()));
    int line = headingLines.getOrDefault(place.anchor(), 1);
    text.setCaretOffset(text.getOffsetAtLine(line));
    text.setTopIndex(line - 1);
  }

  private void relayout() {
    if (!text.isDisposed() && availableWidth() != width) {
      show(visiblePlace(), searchWords);
    }
  }

  private int availableWidth() {
    return Math.max(WIDEST / 3, Math.min(WIDEST, text.getClientArea().width - 2 * MARGIN));
  }

  private void mark(String word) {
    Pattern.compile(Pattern.quote(word), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        .matcher(text.getText())
        .results()
        .flatMap(
            found -> Stream.of(text.getStyleRanges(found.start(), found.end() - found.start())))
        .forEach(
            style -> {
              style.background = FOUND;
              style.foreground = text.getDisplay().getSystemColor(SWT.COLOR_BLACK);
              text.setStyleRange(style);
            });
  }

  private Optional<String> linkAt(int offset) {
    return offset >= 0
            && offset < text.getCharCount()
            && text.getStyleRangeAtOffset(offset) != null
            && text.getStyleRangeAtOffset(offset).data instanceof String link
        ? Optional.of(link)
        : Optional.empty();
  }

  private void follow(String link, Consumer<ManualPlace> onLink) {
    if (isExternal(link)) {
      Program.launch(link);
    } else {
      onLink.accept(place.resolve(link));
    }
  }

  private Optional<Image> load(String file) {
    return manual
        .bytesOf(file)
        .map(bytes -> new Image(text.getDisplay(), new ByteArrayInputStream(bytes)));
  }

  private static boolean isExternal(String link) {
    return link.startsWith("https://");
  }
}
