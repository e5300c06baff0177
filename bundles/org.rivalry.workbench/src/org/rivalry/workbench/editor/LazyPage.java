package org.rivalry.workbench.editor;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.workbench.document.EditorPage;

/** A page that is built when it first comes to the front, so that an editor opens sooner. */
final class LazyPage implements EditorPage {
  private final String title;
  private final Composite place;
  private final Function<Composite, EditorPage> builder;
  private Optional<EditorPage> page = Optional.empty();

  LazyPage(Composite parent, String title, Function<Composite, EditorPage> builder) {
    this.title = title;
    this.builder = builder;
    place = new Composite(parent, SWT.NONE);
    place.setLayout(new FillLayout());
  }

  String title() {
    return title;
  }

  @Override
  public Control control() {
    return place;
  }

  @Override
  public void refresh() {
    built().refresh();
  }

  @Override
  public boolean hasResult() {
    return built().hasResult();
  }

  @Override
  public void setFocus() {
    built().setFocus();
  }

  @Override
  public boolean hasPendingInput() {
    return page.filter(EditorPage::hasPendingInput).isPresent();
  }

  @Override
  public void commitInput() {
    page.ifPresent(EditorPage::commitInput);
  }

  @Override
  public void discardInput() {
    page.ifPresent(EditorPage::discardInput);
  }

  EditorPage built() {
    if (page.isEmpty()) {
      page = Optional.of(builder.apply(place));
      place.layout();
    }
    return page.get();
  }
}
