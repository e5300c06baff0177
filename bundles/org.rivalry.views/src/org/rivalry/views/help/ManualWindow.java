package org.rivalry.views.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual in a window of its own, which can stay open beside the work. */
public final class ManualWindow {
  private static final String PLACE = "place";
  private static final int SHORTEST_WORD = 2;

  private final Manual manual = Manual.shipped();
  private final Shell shell;
  private final Button back;
  private final Text search;
  private final Tree contents;
  private final PageView page;
  private final Deque<ManualPlace> history = new ArrayDeque<>();

  private ManualWindow(Shell parent) {
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText("Manual");
    shell.setData(this);
    shell.setLayout(new FillLayout());
    SashForm halves = new SashForm(shell, SWT.HORIZONTAL);
    Composite side = new Composite(halves, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
    back =
        WidgetFactory.button(SWT.PUSH)
            .text("&Back")
            .enabled(false)
            .onSelect(event -> goBack())
            .create(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    search.setData("name", "Search");
    search.addListener(SWT.Modify, event -> list());
    search.addListener(
        SWT.DefaultSelection,
        event ->
            items().filter(item -> item.getItemCount() == 0).findFirst().ifPresent(this::goTo));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    contents = new Tree(side, SWT.SINGLE | SWT.BORDER);
    contents.addListener(SWT.Selection, event -> goTo((TreeItem) event.item));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents);
    page = new PageView(halves, manual, this::goTo);
    halves.setWeights(27, 73);
    list();
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(1080, screen.width - 40);
    int height = Math.min(820, screen.height - 60);
    shell.setBounds(
        screen.x + screen.width - width - 20,
        screen.y + (screen.height - height) / 2,
        width,
        height);
    shell.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            shell.close();
          }
        });
    shell.open();
  }

  /**
   * Opens it at a place, or turns an open one there.
   *
   * @param parent the window or dialog in front, since a dialog blocks all but its own children
   */
  public static void open(Shell parent, ManualPlace place) {
    Optional<ManualWindow> open =
        Stream.concat(Stream.of(parent), Stream.of(parent.getShells()))
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .findFirst();
    ManualWindow window = open.orElseGet(() -> new ManualWindow(parent));
    open.ifPresentOrElse(shown -> shown.goTo(place), () -> window.show(place));
    window.shell.setMinimized(false);
    window.shell.setActive();
    window.page.setFocus();
  }

  private void goTo(TreeItem item) {
    if (item.getData(PLACE) instanceof ManualPlace place) {
      goTo(place);
      contents.setSelection(item);
    }
  }

  private void goTo(ManualPlace place) {
    history.push(page.visiblePlace());
    show(place);
  }

  private void goBack() {
    show(history.pop());
  }

  private void show(ManualPlace place) {
    back.setEnabled(!history.isEmpty());
    page.show(place, words());
    items()
        .filter(
            item ->
                item.getData(PLACE) instanceof ManualPlace own
                    && own.file().equals(place.file())
                    && (own.equals(place) || item.getParentItem() == null))
        .reduce((top, section) -> section)
        .ifPresent(contents::setSelection);
  }

  /** Each page with its sections, or only those that hold all the words of the search. */
  private void list() {
    List<String> words = words();
    contents.removeAll();
    for (String file : manual.files()) {
      List<Manual.Section> sections = manual.sections(file);
      List<Manual.Section> found =
          sections.stream()
              .filter(
                  section ->
                      words.isEmpty()
                          ? section.level() == 2
                          : words.stream()
                              .allMatch(section.text().toLowerCase(Locale.ROOT)::contains))
              .toList();
      if (!sections.isEmpty() && (words.isEmpty() || !found.isEmpty())) {
        TreeItem top = fill(new TreeItem(contents, SWT.NONE), sections.get(0));
        found.stream()
            .filter(section -> section.level() > 1)
            .forEach(section -> fill(new TreeItem(top, SWT.NONE), section));
        top.setExpanded(!words.isEmpty());
      }
    }
    if (contents.getItemCount() == 0) {
      new TreeItem(contents, SWT.NONE).setText("Nothing was found.");
    }
  }

  private static TreeItem fill(TreeItem item, Manual.Section section) {
    item.setText(section.title());
    item.setData(PLACE, section.place());
    return item;
  }

  private Stream<TreeItem> items() {
    return Stream.of(contents.getItems())
        .flatMap(top -> Stream.concat(Stream.of(top), Stream.of(top.getItems())));
  }

  private List<String> words() {
    return Stream.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+"))
        .filter(word -> word.length() >= SHORTEST_WORD)
        .toList();
  }
}
