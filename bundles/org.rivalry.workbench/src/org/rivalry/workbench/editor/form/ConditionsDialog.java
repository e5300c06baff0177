package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.Role;
import org.rivalry.workbench.ui.Labels;

/** Asks which more columns of the data files are conditions to compare. */
final class ConditionsDialog {
  private static final int VALUES_SHOWN = 3;

  private ConditionsDialog() {}

  /** Empty if the user cancels. */
  static Optional<List<String>> ask(Shell shell, Preview file, List<String> chosen) {
    Set<String> withRole =
        file.columns().entrySet().stream()
            .filter(each -> each.getKey() != Role.TRIAL)
            .map(Map.Entry::getValue)
            .collect(Collectors.toSet());
    List<String> offered =
        Stream.concat(
                chosen.stream(), file.choices().stream().filter(name -> !withRole.contains(name)))
            .distinct()
            .toList();
    String condition = file.columns().getOrDefault(Role.CONDITION, "");
    ListSelectionDialog dialog =
        ListSelectionDialog.of(offered)
            .labelProvider(
                LabelProvider.createTextProvider(name -> withValues(name.toString(), file)))
            .preselect(chosen.toArray())
            .title("Conditions")
            .message(
                (condition.isEmpty()
                        ? "Group"
                        : "The results are grouped by “"
                            + Labels.literal(condition)
                            + "”. Also group")
                    + " by these columns, and test their effects:")
            .create(shell);
    return dialog.open() == Window.OK
        ? Optional.of(Stream.of(dialog.getResult()).map(String.class::cast).toList())
        : Optional.empty();
  }

  private static String withValues(String name, Preview file) {
    int column = file.rows().isEmpty() ? -1 : file.rows().get(0).indexOf(name);
    List<String> values =
        file.rows().stream()
            .skip(1)
            .filter(row -> column >= 0 && column < row.size())
            .map(row -> row.get(column))
            .distinct()
            .limit(VALUES_SHOWN)
            .toList();
    return values.isEmpty()
        ? name
        : name + "  (" + String.join(", ", values) + (values.size() == 2 ? ")" : ", …)");
  }
}
