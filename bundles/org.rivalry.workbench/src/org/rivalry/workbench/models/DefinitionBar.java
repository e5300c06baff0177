package org.rivalry.workbench.models;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.ui.Labels;

/** Above a model or a paradigm: what is shown of it, and what can be made from it. */
final class DefinitionBar {
  private final DefinitionEditor editor;
  private final DefinitionPreview preview;
  private final Composite bar;
  private final Label caption;
  private final Combo content;
  private List<DefinitionPreview.Content> contents = List.of();

  DefinitionBar(Composite parent, DefinitionEditor editor, DefinitionPreview preview) {
    this.editor = editor;
    this.preview = preview;
    boolean own = editor.file().isPresent();
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(own ? 2 : 1).margins(12, 6).applyTo(bar);
    caption = new Label(bar, SWT.WRAP);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(!own, false).applyTo(caption);
    content = new Combo(bar, SWT.READ_ONLY);
    Labels.name(content, subject());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, -1).exclude(!own).applyTo(content);
    content.setVisible(own);
    content.addListener(
        SWT.Selection,
        event -> {
          if (content.getSelectionIndex() >= 0) {
            preview.choose(contents.get(content.getSelectionIndex()));
            editor.refresh();
          }
        });
    Composite links = new Composite(bar, SWT.NONE);
    GridDataFactory.fillDefaults().span(own ? 2 : 1, 1).grab(true, false).applyTo(links);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(links);
    link(links, "New " + editor.kind().id() + " from this one", () -> NewDefinition.copy(editor));
    if (own) {
      link(links, "New experiment", () -> NewDefinition.experimentFor(editor));
    }
    if (editor.kind() == DefinitionKind.MODEL) {
      link(links, "Export to XPPAUT", () -> OdeFiles.export(editor));
    }
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  void refresh() {
    String text =
        editor.file().isPresent()
            ? subject()
            : "This "
                + editor.kind().id()
                + " comes with the product. To change its "
                + editor.kind().content()
                + ", make a new "
                + editor.kind().id()
                + " from it"
                + editor
                    .origin()
                    .map(each -> ", which " + each.getTitle() + " will use.")
                    .orElse(".");
    if (!caption.getText().equals(Labels.literal(text))) {
      caption.setText(Labels.literal(text));
      bar.getParent().layout(true, true);
    }
    contents = preview.contents();
    String[] labels =
        contents.stream().map(DefinitionPreview.Content::label).toArray(String[]::new);
    if (!Arrays.equals(labels, content.getItems())) {
      content.setItems(labels);
    }
    content.select(contents.indexOf(preview.content()));
  }

  private String subject() {
    return editor.kind() == DefinitionKind.MODEL ? "The charts show" : "The picture shows";
  }

  private static void link(Composite parent, String text, Failures.Attempt action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    Labels.name(link, text);
    link.addListener(SWT.Selection, event -> Failures.attempt(link.getShell(), action));
  }
}
