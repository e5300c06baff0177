package org.rivalry.views.canvas;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.rivalry.charts.edit.LayoutEdit;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.render.Millimetres;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.views.internal.Exports;
import org.rivalry.views.work.Failures;

/** Asks for the format, the size and the file of an export, beside a preview. */
@NonNullByDefault({})
final class ExportDialog extends Dialog {
  private static final int LEAST_MM = 30;
  private static final int MOST_MM = 1000;
  private static final int PREVIEW_WIDTH = 400;
  private static final int PREVIEW_HEIGHT = 280;
  private static final String FORMAT = "format";
  private static final List<Integer> RESOLUTIONS =
      List.of(96, 150, FigureFormat.PRINT_DPI, 600, 1200);
  private static final String[] FORMATS = {
    "PNG image", "SVG drawing", "PDF drawing", "CSV table of the numbers"
  };

  /**
   * @param journalWidth in mm, if it is one that any figure can take
   */
  private record Preset(String name, Figure figure, Optional<Integer> journalWidth) {
    static Preset across(String name, Figure figure, int millimetres) {
      return new Preset(
          name + " (" + millimetres + " mm)",
          LayoutEdit.ofWidth(millimetres).applyTo(figure),
          Optional.of(millimetres));
    }
  }

  private final List<Preset> presets = new ArrayList<>();
  private final ExportSettings previous;
  private final int firstPreset;
  private Figure figure;
  private Combo format;
  private Combo preset;
  private Spinner width;
  private Spinner height;
  private Combo resolution;
  private Text file;
  private Label remark;
  private FigurePreview preview;

  /**
   * @param sized whether its edits give it a size, which then goes before another figure's
   */
  ExportDialog(Shell parent, Figure figure, boolean sized, Optional<Figure> onScreen) {
    super(parent);
    this.figure = figure;
    previous = new ExportSettings(figure);
    presets.add(new Preset(sized ? "As edited" : "Recommended", figure, Optional.empty()));
    presets.add(Preset.across("One column", figure, LayoutEdit.ONE_COLUMN_MM));
    presets.add(Preset.across("1½ columns", figure, LayoutEdit.ONE_AND_A_HALF_COLUMNS_MM));
    presets.add(Preset.across("Two columns", figure, LayoutEdit.TWO_COLUMNS_MM));
    onScreen.ifPresent(
        shown -> presets.add(new Preset("As on the screen", shown, Optional.empty())));
    Optional<Figure> last = previous.ownSize();
    last.filter(own -> presets.stream().noneMatch(each -> each.figure().equals(own)))
        .ifPresent(own -> presets.add(new Preset("As last time", own, Optional.empty())));
    firstPreset =
        IntStream.range(0, presets.size())
            .filter(
                i ->
                    last.isPresent()
                        ? presets.get(i).figure().equals(last.get())
                        : !sized && presets.get(i).journalWidth().equals(previous.lastWidth()))
            .findFirst()
            .orElse(0);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Export Figure");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().margins(12, 12).spacing(12, 8).numColumns(2).applyTo(area);
    createChoices(
        WidgetFactory.composite(SWT.NONE)
            .layout(GridLayoutFactory.fillDefaults().numColumns(2).create())
            .layoutData(GridDataFactory.fillDefaults().create())
            .create(area));
    preview = new FigurePreview(area);
    GridDataFactory.swtDefaults().hint(PREVIEW_WIDTH, PREVIEW_HEIGHT).applyTo(preview);
    Composite row =
        WidgetFactory.composite(SWT.NONE)
            .layout(GridLayoutFactory.fillDefaults().numColumns(3).create())
            .layoutData(GridDataFactory.fillDefaults().span(2, 1).create())
            .create(area);
    label(row, "Fi&le:");
    file =
        WidgetFactory.text(SWT.BORDER)
            .text(Exports.folder().resolve(figure.name() + "." + format().extension()).toString())
            .layoutData(
                GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(200, SWT.DEFAULT)
                    .create())
            .onModify(event -> validate())
            .create(row);
    WidgetFactory.button(SWT.PUSH).text("&Browse…").onSelect(event -> browse()).create(row);
    remark =
        WidgetFactory.label(SWT.WRAP)
            .layoutData(
                GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .hint(PREVIEW_WIDTH, convertHeightInCharsToPixels(2))
                    .create())
            .create(area);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Export", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    choosePreset();
  }

  @Override
  protected void okPressed() {
    Figure chosen = figure;
    FigureFormat kind = format();
    int dotsPerInch = dotsPerInch();
    if (Exports.write(getShell(), path(), out -> kind.write(chosen, dotsPerInch, out))) {
      Exports.settings().put(FORMAT, kind.name());
      int index = preset.getSelectionIndex();
      previous.remember(
          chosen, index < 0 ? Optional.empty() : presets.get(index).journalWidth(), dotsPerInch);
      Exports.keepSettings();
      super.okPressed();
    }
  }

  private void createChoices(Composite parent) {
    format = combo(parent, "&Format:", List.of(FORMATS), this::chooseFormat);
    format.select(
        Math.max(
            0,
            Stream.of(FigureFormat.values())
                .map(FigureFormat::name)
                .toList()
                .indexOf(Exports.settings().get(FORMAT))));
    preset =
        combo(parent, "&Size:", presets.stream().map(Preset::name).toList(), this::choosePreset);
    preset.select(firstPreset);
    width = spinner(parent, "&Width (mm):");
    height = spinner(parent, "&Height (mm):");
    resolution =
        combo(
            parent,
            "&Resolution:",
            RESOLUTIONS.stream().map(dpi -> dpi + " dpi").toList(),
            this::validate);
    resolution.select(Math.max(0, RESOLUTIONS.indexOf(previous.dotsPerInch())));
  }

  private void choosePreset() {
    int index = preset.getSelectionIndex();
    Figure chosen = presets.get(index).figure();
    width.setSelection(millimetres(chosen.width()));
    height.setSelection(millimetres(chosen.height()));
    preset.select(index);
    use(chosen);
  }

  private void chooseSize() {
    preset.deselectAll();
    use(
        figure.withSize(
            Millimetres.toPixels(width.getSelection()),
            Millimetres.toPixels(height.getSelection())));
  }

  private void use(Figure sized) {
    figure = sized;
    preview.show(sized);
    validate();
  }

  private void chooseFormat() {
    String name = file.getText().strip();
    file.setText(
        name.substring(
                0,
                name.length() - formatOf(name).map(kind -> kind.extension().length() + 1).orElse(0))
            + "."
            + format().extension());
  }

  private void browse() {
    Path suggestion =
        problem().isEmpty()
            ? path()
            : Exports.folder().resolve(figure.name() + "." + format().extension());
    Exports.choose(getShell(), suggestion).ifPresent(chosen -> file.setText(chosen.toString()));
  }

  private void validate() {
    // A typed ending chooses the format, so that a file never belies its name.
    formatOf(file.getText().strip()).ifPresent(kind -> format.select(kind.ordinal()));
    List.<Control>of(preset, width, height, resolution)
        .forEach(control -> control.setEnabled(format() != FigureFormat.CSV));
    String problem = problem();
    remark.setText((problem.isEmpty() ? outcome() : problem).replace("&", "&&"));
    getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
  }

  private String problem() {
    try {
      format().check(figure, dotsPerInch());
      if (file.getText().isBlank()
          || Files.isDirectory(Exports.folder().resolve(file.getText().strip()))) {
        return "Give the file a name.";
      }
      return Files.isDirectory(path().getParent())
          ? ""
          : "The folder " + path().getParent() + " does not exist. Choose another.";
    } catch (BadInputException e) {
      return Failures.advice(e);
    } catch (InvalidPathException e) {
      return "A file cannot have this name. Choose another.";
    }
  }

  private String outcome() {
    double scale = (double) dotsPerInch() / FigureFormat.PIXELS_PER_INCH;
    String labels = "Labels are " + Numbers.forFile(figure.style().points()) + " pt at any size.";
    return switch (format()) {
      case PNG ->
          Math.round(figure.width() * scale)
              + " × "
              + Math.round(figure.height() * scale)
              + " pixels. "
              + labels;
      case SVG, PDF -> "Lines and text stay sharp; the resolution applies to maps. " + labels;
      case CSV -> "One row for each point of each series.";
    };
  }

  private Path path() {
    String name = file.getText().strip();
    return Exports.folder()
        .resolve(formatOf(name).isPresent() ? name : name + "." + format().extension());
  }

  private FigureFormat format() {
    return FigureFormat.values()[format.getSelectionIndex()];
  }

  private int dotsPerInch() {
    return RESOLUTIONS.get(resolution.getSelectionIndex());
  }

  private static Optional<FigureFormat> formatOf(String name) {
    return Stream.of(FigureFormat.values())
        .filter(kind -> name.toLowerCase(Locale.ROOT).endsWith("." + kind.extension()))
        .findFirst();
  }

  private Spinner spinner(Composite parent, String text) {
    label(parent, text);
    return WidgetFactory.spinner(SWT.BORDER)
        .bounds(LEAST_MM, MOST_MM)
        .layoutData(GridDataFactory.fillDefaults().create())
        .onSelect(event -> chooseSize())
        .create(parent);
  }

  private static Combo combo(Composite parent, String text, List<String> items, Runnable onChoice) {
    label(parent, text);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    items.forEach(combo::add);
    combo.addListener(SWT.Selection, event -> onChoice.run());
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  private static void label(Composite parent, String text) {
    WidgetFactory.label(SWT.NONE).text(text).create(parent);
  }

  private static int millimetres(int pixels) {
    return (int) Math.round(Millimetres.of(pixels));
  }
}
