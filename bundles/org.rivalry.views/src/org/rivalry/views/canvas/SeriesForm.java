package org.rivalry.views.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.edit.Series;
import org.rivalry.charts.edit.SeriesEdit;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Style;
import org.rivalry.charts.render.Theme;
import org.rivalry.common.BadInputException;

/** Where a figure's legend stands, and the name and colour of each series. */
@NonNullByDefault({})
final class SeriesForm extends EditForm {
  private static final int SWATCH = 14;
  private static final List<String> PLACES =
      List.of("Above", "Top left", "Top right", "Bottom left", "Bottom right", "None");
  private static final List<Ink> OFFERED =
      List.of(
          Ink.SERIES_1,
          Ink.SERIES_2,
          Ink.SERIES_3,
          Ink.SERIES_4,
          Ink.SERIES_5,
          Ink.SERIES_6,
          Ink.NEUTRAL,
          Ink.STRONG);

  private final Combo place;
  private final Table list;
  private final Text label;
  private final Text colour;
  private final Button other;
  private final ToolBar swatches;
  private final Map<Integer, Image> images = new HashMap<>();
  private List<Series> all;
  private FigureEdit edit;
  private int index;

  SeriesForm(TabFolder tabs, Runnable onChange) {
    super(tabs, "Colours and legend", onChange);
    place = combo("&Legend", SWT.READ_ONLY, PLACES);
    note("Tick what the legend lists. Select one to change it.");
    list = checkList("Series");
    list.addListener(
        SWT.Selection,
        event -> {
          changed();
          select(list.indexOf((TableItem) event.item));
        });
    label = text("&Name", SWT.NONE);
    Composite row = row("C&olour", 2);
    colour = text(row, "Colour", SWT.NONE);
    other =
        WidgetFactory.button(SWT.PUSH)
            .text("Ot&her…")
            .onSelect(event -> chooseColour())
            .create(row);
    swatches = new ToolBar(row("", 1), SWT.FLAT);
    for (Ink ink : OFFERED) {
      ToolItem item = new ToolItem(swatches, SWT.PUSH);
      item.setImage(swatch(rgbOf(ink)));
      item.setToolTipText(hex(rgbOf(ink)) + ", one of a set that suits colour-blind readers");
      item.addListener(SWT.Selection, event -> colour.setText(hex(rgbOf(ink))));
    }
    grid.addDisposeListener(event -> images.values().forEach(Image::dispose));
  }

  @Override
  void fill(Figure figure, FigureEdit now) {
    edit = now;
    all = Series.in(figure);
    place.select(edit.style().legend().ordinal());
    list.removeAll();
    for (Series series : all) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setChecked(!series.label().isEmpty() && editOf(series).listed());
      describe(item, series);
    }
    select(index);
  }

  void focus(FigureSpot spot) {
    IntStream.range(0, all.size())
        .filter(i -> list.getItem(i).getText().equals(oneLine(spot.label())))
        .findFirst()
        .ifPresent(this::select);
    focus(label);
  }

  @Override
  FigureEdit read(FigureEdit before) {
    edit =
        before.with(
            before
                .style()
                .withLegend(Style.LegendPlace.values()[Math.max(0, place.getSelectionIndex())]));
    for (int i = 0; i < all.size(); i++) {
      Series series = all.get(i);
      TableItem item = list.getItem(i);
      boolean unnamed = series.label().isEmpty();
      item.setChecked(item.getChecked() && !unnamed);
      edit =
          edit.with(
              series.name(),
              new SeriesEdit(
                  i == index ? changedFrom(series.label(), label) : editOf(series).label(),
                  i == index ? typedColour(series) : editOf(series).colour(),
                  unnamed || item.getChecked()));
      describe(item, series);
    }
    return edit;
  }

  private void select(int chosen) {
    index = chosen;
    Optional<Series> series = all.stream().skip(chosen).findFirst();
    Optional<Integer> rgb = series.flatMap(this::colourOf);
    list.setSelection(chosen);
    quietly(
        () -> {
          label.setText(series.map(this::labelOf).orElse(""));
          colour.setText(rgb.map(SeriesForm::hex).orElse(""));
        });
    label.setEnabled(series.filter(each -> !each.label().isEmpty()).isPresent());
    List.<Control>of(colour, other, swatches)
        .forEach(control -> control.setEnabled(rgb.isPresent()));
    changed();
  }

  private void describe(TableItem item, Series series) {
    item.setText(
        series.label().isEmpty() ? "(marks without a name)" : Markup.plain(labelOf(series)));
    item.setImage(colourOf(series).map(this::swatch).orElse(null));
  }

  private Optional<Integer> typedColour(Series series) {
    String text = colour.getText().strip().replaceFirst("^#", "");
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (!text.matches("\\p{XDigit}{6}")) {
      throw new BadInputException(
          "", "A colour is written like #0072b2.", "Type one, or click one.");
    }
    return Optional.of(Integer.parseInt(text, 16))
        .filter(rgb -> !series.ink().map(SeriesForm::rgbOf).equals(Optional.of(rgb)));
  }

  private void chooseColour() {
    int now = colourOf(all.get(index)).orElse(0);
    ColorDialog dialog = new ColorDialog(grid.getShell());
    dialog.setRGB(new RGB(now >> 16, now >> 8 & 0xff, now & 0xff));
    RGB chosen = dialog.open();
    if (chosen != null) {
      colour.setText(hex(chosen.red << 16 | chosen.green << 8 | chosen.blue));
    }
  }

  private SeriesEdit editOf(Series series) {
    return edit.series().getOrDefault(series.name(), SeriesEdit.NONE);
  }

  private String labelOf(Series series) {
    return editOf(series).label().orElse(oneLine(series.label()));
  }

  private Optional<Integer> colourOf(Series series) {
    return series.ink().map(ink -> editOf(series).colour().orElse(rgbOf(ink)));
  }

  private Image swatch(int rgb) {
    PaletteData palette = new PaletteData(new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
    return images.computeIfAbsent(
        rgb, any -> new Image(grid.getDisplay(), new ImageData(SWATCH, SWATCH, 1, palette)));
  }

  private static int rgbOf(Ink ink) {
    return Theme.colour(ink).getRGB() & 0xffffff;
  }

  private static String hex(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
