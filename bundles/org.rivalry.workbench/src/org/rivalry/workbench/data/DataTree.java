package org.rivalry.workbench.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The Data view's tree of results, participants and trials. */
@NonNullByDefault({})
final class DataTree {
  private final TreeViewer viewer;
  private final Map<DataTreeNode, DataTreeNode> parents = new HashMap<>();
  private List<DataTreeNode> roots = List.of();

  DataTree(Composite parent, Runnable chosen) {
    viewer = new TreeViewer(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    viewer.setUseHashlookup(true);
    viewer.setLabelProvider(LabelProvider.createTextProvider(topic -> text((DataTreeNode) topic)));
    viewer.setContentProvider(new Content());
    viewer.setInput(this);
    viewer.addSelectionChangedListener(event -> chosen.run());
  }

  void setFocus() {
    viewer.getTree().setFocus();
  }

  /** Keeps what is open and chosen; at first, chooses the results. */
  void show(List<DataTreeNode> topics) {
    roots = topics;
    parents.clear();
    roots.stream()
        .flatMap(DataTreeNode::all)
        .forEach(topic -> topic.below().forEach(child -> parents.put(child, topic)));
    viewer.refresh();
    if (chosen().isEmpty()) {
      chooseStartOf(0);
    }
  }

  /** Chooses an entry's results, with the lines above them in sight. */
  void chooseStartOf(int entry) {
    List<DataTreeNode> lines =
        roots.stream()
            .flatMap(DataTreeNode::all)
            .filter(topic -> topic.key().get(0).equals(entry))
            .toList();
    if (!lines.isEmpty()) {
      viewer.collapseAll();
      DataTreeNode start =
          lines.stream().filter(DataTreeNode::isResults).findFirst().orElse(lines.get(0));
      viewer.setSelection(new StructuredSelection(start));
      viewer.setExpandedState(start, true);
      viewer.getTree().setTopItem(viewer.getTree().getItem(roots.indexOf(lines.get(0))));
    }
  }

  Optional<DataTreeNode> chosen() {
    Object line = viewer.getStructuredSelection().getFirstElement();
    return roots.stream()
        .flatMap(DataTreeNode::all)
        .filter(topic -> topic.equals(line))
        .findFirst();
  }

  private static String text(DataTreeNode topic) {
    return topic.label() + (topic.kept().isEmpty() ? "" : ": " + topic.kept() + " kept");
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return roots.toArray();
    }

    @Override
    public Object[] getChildren(Object topic) {
      return ((DataTreeNode) topic).below().toArray();
    }

    @Override
    public Object getParent(Object topic) {
      return parents.get(topic);
    }

    @Override
    public boolean hasChildren(Object topic) {
      return !((DataTreeNode) topic).below().isEmpty();
    }
  }
}
