package org.rivalry.workbench.editor.source;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.rivalry.common.toml.Problem;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** Colours the text of an experiment or a model, and underlines its problems. */
public final class SourcePainter {
  private final TextViewer viewer;
  private final StyledText text;
  private final Palette palette;
  private List<Problem> problems = List.of();

  public SourcePainter(TextViewer viewer) {
    this.viewer = viewer;
    text = viewer.getTextWidget();
    palette = Palette.of(text);
    viewer.addTextPresentationListener(this::paint);
    text.addLineBackgroundListener(
        line ->
            problemOn(text.getLineAtOffset(line.lineOffset))
                .ifPresent(problem -> line.lineBackground = palette.tint(colour(problem))));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setToolTipText(
                Labels.literal(
                    problemOn(text.getLineIndex(event.y))
                        .map(Problem::message)
                        .map(KeyLabels::spell)
                        .orElse(""))));
  }

  /** Tells of the gravest problem, with a link to its place. */
  public static Optional<Banner.Notice> notice(List<Problem> problems, Consumer<Problem> goTo) {
    String more =
        problems.size() > 1 ? " (" + (problems.size() - 1) + " more in View > Problems.)" : "";
    return problems.stream()
        .min(Comparator.comparing(Problem::severity))
        .map(
            first ->
                new Banner.Notice(
                    first.isError(),
                    KeyLabels.spell(first.message()) + more,
                    "Go to line " + first.line(),
                    () -> goTo.accept(first)));
  }

  /** Paints the text anew, as it is now. */
  public void show(List<Problem> found) {
    problems = found;
    if (text.getCharCount() > 0) {
      TextPresentation whole = new TextPresentation();
      whole.setDefaultStyleRange(new StyleRange(0, text.getCharCount(), null, null));
      viewer.changeTextPresentation(whole, false);
    }
    text.redraw();
  }

  private void paint(TextPresentation presentation) {
    if (!((Object) presentation.getExtent() instanceof IRegion part)) {
      return;
    }
    presentation.mergeStyleRanges(
        TomlColours.of(viewer.getDocument().get(), palette).stream()
            .flatMap(style -> within(part, style))
            .toArray(StyleRange[]::new));
    int length = viewer.getDocument().getLength();
    for (Problem problem : length == 0 ? List.<Problem>of() : problems) {
      int start = Math.min(problem.offset(), length - 1);
      StyleRange underline =
          new StyleRange(
              start, Math.max(1, Math.min(problem.length(), length - start)), null, null);
      underline.underline = true;
      underline.underlineStyle = SWT.UNDERLINE_ERROR;
      underline.underlineColor = colour(problem);
      within(part, underline).forEach(presentation::mergeStyleRange);
    }
  }

  /** The platform asks for the styles of a part of the text, and refuses any beyond it. */
  private static Stream<StyleRange> within(IRegion part, StyleRange style) {
    int end = Math.min(style.start + style.length, part.getOffset() + part.getLength());
    style.start = Math.max(style.start, part.getOffset());
    style.length = end - style.start;
    return style.length > 0 ? Stream.of(style) : Stream.empty();
  }

  private Optional<Problem> problemOn(int lineIndex) {
    return problems.stream()
        .filter(each -> each.line() == lineIndex + 1)
        .min(Comparator.comparing(Problem::severity));
  }

  private Color colour(Problem problem) {
    return palette.of(problem.severity());
  }
}
