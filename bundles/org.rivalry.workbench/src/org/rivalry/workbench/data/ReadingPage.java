package org.rivalry.workbench.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.RivalReading;
import org.rivalry.views.table.ResultTable;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;

/** The page that asks which reading is meant, where a file's content supports more than one. */
@NonNullByDefault({})
final class ReadingPage extends DraftPage {
  static final String TITLE = "Which reading is right?";

  private static final int LONGEST_QUESTION = 280;

  private Label question;
  private ScrolledComposite scroll;
  private Composite choices;
  private ResultTable content;

  /** They stay on offer once one is chosen, although the file is then no longer in doubt. */
  private List<RivalReading> rivals = List.of();

  private List<String> pathsAsked = List.of();

  ReadingPage(ImportDraft draft) {
    super(TITLE, draft);
  }

  /** Whether there is a choice to make, or one that was made here to change. */
  boolean hasChoice() {
    return !rivals.isEmpty();
  }

  @Override
  void createContent(Composite parent) {
    question = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(question);
    scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroll);
    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    scroll.setShowFocusedControl(true);
    choices = new Composite(scroll, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).spacing(12, 0).applyTo(choices);
    scroll.setContent(choices);
    heading(parent, "In the file");
    content = new ResultTable(parent);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 150).applyTo(content);
  }

  @Override
  public boolean canFlipToNextPage() {
    return !draft.isBusy();
  }

  @Override
  String trouble() {
    return draft.outcome().unsettled().isPresent()
        ? "Choose the reading that fits your experiment. If none does, go back and check your answers, or press Next and name the columns."
        : "There is more to settle. Press Next.";
  }

  @Override
  void show(ImportSummary outcome) {
    Optional<FileReport> file = outcome.unsettled();
    DataSource source = draft.source();
    boolean answered =
        source.paths().equals(pathsAsked)
            && rivals.stream()
                .anyMatch(
                    rival -> rival.options().forImport().equals(source.options().forImport()));
    List<RivalReading> now =
        file.map(each -> each.preview().rivals()).orElse(answered ? rivals : List.of());
    if (!now.equals(rivals)) {
      rivals = now;
      pathsAsked = source.paths();
      file.ifPresent(this::ask);
    }
  }

  private void ask(FileReport file) {
    question.setText(
        Labels.literal(
            draft.shortName(file.name())
                + ": "
                + abridged(
                    file.failure().map(BadInputException::problem).orElse(""), LONGEST_QUESTION)));
    content.show(firstRows(file));
    Stream.of(choices.getChildren()).forEach(Control::dispose);
    double span =
        rivals.stream().mapToDouble(rival -> PeriodStrip.spanOf(rival.example())).max().orElse(1);
    rivals.forEach(rival -> offer(rival, PeriodStrip.small(rival.example(), span)));
    scroll.setMinHeight(choices.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    question.getParent().layout(true, true);
  }

  private void offer(RivalReading rival, PeriodStrip strip) {
    Button button = new Button(choices, SWT.RADIO | SWT.WRAP);
    button.setText(Labels.literal(rival.meaning()));
    button.setToolTipText(Labels.literal(rival.flags()));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(0, 12)
        .hint(100, SWT.DEFAULT)
        .applyTo(button);
    Canvas picture = new Canvas(choices, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    Labels.name(picture, "Picture of " + rival.result());
    GridDataFactory.fillDefaults()
        .span(1, 2)
        .grab(true, false)
        .indent(0, 12)
        .hint(100, PeriodStrip.HEIGHT)
        .applyTo(picture);
    picture.addPaintListener(event -> strip.paint(event.gc, picture.getClientArea()));
    Label result = new Label(choices, SWT.NONE);
    result.setText(rival.result());
    result.setFont(Fonts.derived(result, SWT.BOLD, 0));
    GridDataFactory.fillDefaults().indent(26, 2).applyTo(result);
    Runnable choose =
        () -> {
          Stream.of(choices.getChildren())
              .filter(Button.class::isInstance)
              .forEach(each -> ((Button) each).setSelection(each == button));
          draft.read(rival.options());
        };
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            choose.run();
          }
        });
    picture.addListener(SWT.MouseDown, event -> choose.run());
  }
}
