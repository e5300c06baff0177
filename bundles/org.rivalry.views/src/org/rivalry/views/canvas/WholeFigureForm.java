package org.rivalry.views.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.LayoutEdit;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Style;
import org.rivalry.charts.render.Millimetres;
import org.rivalry.charts.render.Typeface;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;

/** A figure's title, caption, font and size in print. */
@NonNullByDefault({})
final class WholeFigureForm extends EditForm {
  private static final List<String> WIDTHS =
      List.of(
          LayoutEdit.ONE_COLUMN_MM + " (one column)",
          LayoutEdit.ONE_AND_A_HALF_COLUMNS_MM + " (1½ columns)",
          LayoutEdit.TWO_COLUMNS_MM + " (two columns)");
  private static final String USUAL_FONT = "Arial";

  final Text title;
  private final Text caption;
  private final Combo font;
  private final Combo points;
  private final Combo width;
  private final Text height;
  private final Combo columns;
  private final Button letters;
  private Figure figure;

  WholeFigureForm(TabFolder tabs, Runnable onChange) {
    super(tabs, "Figure", onChange);
    title = text("&Title", SWT.NONE);
    title.setMessage("None is drawn");
    caption = text("C&aption", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    caption.setToolTipText("Stands under the figure in reports, and is not exported");
    caption.addListener(SWT.Traverse, event -> event.doit = true);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(caption);
    font =
        combo(
            "&Font",
            SWT.READ_ONLY,
            Stream.concat(Stream.of(USUAL_FONT), Typeface.families().stream()).distinct().toList());
    points =
        combo(
            "Text &size (pt)", SWT.NONE, List.of("6", "7", "8", "9", "10", "11", "12", "14", "18"));
    width = combo("&Width (mm)", SWT.NONE, WIDTHS);
    height = text("&Height (mm)", SWT.NONE);
    height.setMessage("Automatic");
    columns =
        combo(
            "C&olumns",
            SWT.READ_ONLY,
            IntStream.rangeClosed(0, LayoutEdit.MOST_COLUMNS)
                .mapToObj(count -> count == 0 ? "Automatic" : Integer.toString(count))
                .toList());
    letters =
        WidgetFactory.button(SWT.CHECK)
            .text("Mark with the &letters A, B, C")
            .onSelect(event -> changed())
            .create(row("", 1));
  }

  @Override
  void fill(Figure shown, FigureEdit edit) {
    figure = shown;
    LayoutEdit layout = edit.layout();
    String family = edit.style().font().isEmpty() ? USUAL_FONT : edit.style().font();
    title.setText(edit.title().orElse(""));
    caption.setText(edit.caption().orElse(oneLine(figure.caption())));
    if (font.indexOf(family) < 0) {
      font.add(family);
    }
    font.select(font.indexOf(family));
    points.setText(Numbers.forFile(edit.style().points()));
    String millimetres = Numbers.forFile(layout.widthMm().orElse(ownWidth()));
    width.setText(
        WIDTHS.stream()
            .filter(each -> each.startsWith(millimetres + " "))
            .findFirst()
            .orElse(millimetres));
    height.setText(layout.heightMm().map(Numbers::forFile).orElse(""));
    columns.select(layout.columns().orElse(0));

    letters.setSelection(layout.letters().orElse(figure.letters()));
  }

  /** Follows a lettered figure, whose caption names its charts until the user has typed one. */
  void follow(Figure shown, FigureEdit edit) {
    figure = shown;
    if (edit.caption().isEmpty() && !caption.getText().equals(oneLine(shown.caption()))) {
      quietly(() -> caption.setText(oneLine(shown.caption())));
    }
  }

  @Override
  FigureEdit read(FigureEdit edit) {
    Optional<Double> widthMm =
        between(
            width.getText().replaceFirst("\\(.*", ""),
            "Width",
            LayoutEdit.LEAST_MM,
            LayoutEdit.MOST_MM);

    return edit.withWords(
            Optional.of(title.getText()).filter(text -> !text.isBlank()),
            changedFrom(figure.caption(), caption))
        .with(
            new Style(
                font.getText().equals(USUAL_FONT) ? "" : font.getText(),
                between(
                        points.getText(),
                        "Text size",
                        FigureEdit.LEAST_POINTS,
                        FigureEdit.MOST_POINTS)
                    .orElse(Style.PLAIN.points()),
                edit.style().legend(),
                false))
        .with(
            new LayoutEdit(
                widthMm.filter(mm -> mm != ownWidth()),
                between(height.getText(), "Height", LayoutEdit.LEAST_MM, LayoutEdit.MOST_MM),
                Optional.of(columns.getSelectionIndex()).filter(count -> count > 0),
                Optional.of(letters.getSelection()).filter(marked -> marked != figure.letters())));
  }

  private double ownWidth() {
    return !figure.parts().isEmpty()
        ? LayoutEdit.TWO_COLUMNS_MM
        : Math.min(LayoutEdit.MOST_MM, Math.rint(Millimetres.of(figure.width())));
  }

  private static Optional<Double> between(String typed, String name, int least, int most) {
    Optional<Double> value = number(typed, name);
    if (value.filter(each -> each < least || each > most).isPresent()) {
      throw new BadInputException(
          "", name + " must be from " + least + " to " + most + ".", "Change it.");
    }
    return value;
  }
}
