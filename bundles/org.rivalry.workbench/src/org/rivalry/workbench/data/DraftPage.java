package org.rivalry.workbench.data;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Table;
import org.rivalry.data.source.FileReport;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Overview;
import org.rivalry.workbench.ui.Fonts;

/** A page of the import wizard. Its heading says what the files give as the entry stands. */
@NonNullByDefault({})
abstract class DraftPage extends WizardPage {
  private static final int LONGEST_LINE = 115;

  final ImportDraft draft;

  DraftPage(String title, ImportDraft draft) {
    super(title);
    setTitle(title);
    this.draft = draft;
  }

  abstract void createContent(Composite parent);

  /** Called when a reading has finished. */
  abstract void show(ImportSummary outcome);

  /** The heading's text when the files give no trials. */
  String trouble() {
    return draft.shortName(draft.fault());
  }

  /**
   * A heading that does not tell what was read, where that would prompt an answer; empty for the
   * usual one.
   */
  Optional<String> ownHeading() {
    return Optional.empty();
  }

  @Override
  public final void createControl(Composite parent) {
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(content);
    createContent(content);
    setControl(content);
    draft.addListener(this::update);
    update();
  }

  /** Not the page that was last shown, which may be a question that no longer stands. */
  @Override
  public final IWizardPage getPreviousPage() {
    return getWizard().getPreviousPage(this);
  }

  @Override
  public boolean canFlipToNextPage() {
    return getNextPage() != null && !draft.source().paths().isEmpty();
  }

  static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
    return button;
  }

  static Label heading(Composite parent, String title) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(title);
    label.setFont(Fonts.derived(label, SWT.BOLD, 0));
    return label;
  }

  /** A part of the page under a heading. */
  static Composite pane(Composite parent, String title) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(pane);
    heading(pane, title);
    return pane;
  }

  static Table firstRows(FileReport file) {
    List<List<String>> rows = file.preview().rows();
    Table.Builder table = Table.named("preview", "Preview");
    rows.stream()
        .limit(1)
        .flatMap(List::stream)
        .forEachOrdered(name -> table.column(name, Markup.literal(name)));
    rows.stream().skip(1).forEachOrdered(row -> table.row(List.<Object>copyOf(row)));
    return table.build();
  }

  /** The heading has one line for it. */
  private static String firstWarning(List<String> warnings) {
    String first = warnings.get(0).replaceFirst("(?s)(?<=[.]) \\p{Lu}.*", "");
    return (warnings.size() == 1 ? "" : warnings.size() + " warnings. ")
        + abridged(first, LONGEST_LINE);
  }

  static String abridged(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most) + "…";
  }

  final void update() {
    if (getControl().isDisposed()) {
      return;
    }
    Optional<Analysed> analysed = draft.outcome().analysed();
    if (draft.source().paths().isEmpty()) {
      setMessage(
          "Add files, folders or zips, or drop them on the list. CSV and other text, xlsx, MAT, R data and JSON are read.");
    } else if (ownHeading().isPresent()) {
      setMessage(ownHeading().get());
    } else if (draft.isBusy()) {
      setMessage("Reading the files…");
    } else if (!draft.isUsable()) {
      setMessage(trouble(), draft.outcome().unsettled().isPresent() ? WARNING : ERROR);
    } else {
      int warnings = draft.outcome().warnings().size();
      String more = warnings == 0 ? "" : "\n" + firstWarning(draft.outcome().warnings());
      setMessage(
          Overview.of(analysed.orElseThrow().study()).brief()
              + (draft.fault().isEmpty() ? more : "\n" + draft.fault()),
          draft.fault().isEmpty() && warnings == 0 ? INFORMATION : WARNING);
    }
    if (!draft.isBusy()) {
      show(draft.outcome());
    }
    setPageComplete(draft.isUsable());
  }
}
