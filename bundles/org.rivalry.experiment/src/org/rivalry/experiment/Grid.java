package org.rivalry.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rivalry.common.BadInputException;

/** Every combination of some axes' values. The cells are numbered with the last axis fastest. */
public record Grid(List<Axis> axes) {
  public static final int MAX_CELLS = 100_000_000;
  static final String MAX_CELLS_TEXT = grouped(MAX_CELLS);

  /** Varies nothing. */
  public static final Grid NONE = new Grid(List.of());

  /** Throws {@link BadInputException} past {@link #MAX_CELLS}, or if a name comes twice. */
  public Grid {
    axes = List.copyOf(axes);
    Set<String> names = new HashSet<>();
    double cells = 1;
    for (Axis axis : axes) {
      cells *= axis.count();
      if (!names.add(axis.name())) {
        throw new BadInputException(
            "", axis.name() + " is varied twice.", "Give all its values at once.");
      }
    }
    if (cells > MAX_CELLS) {
      throw new BadInputException(
          "",
          "These values make "
              + grouped(cells)
              + " combinations, and the limit is "
              + MAX_CELLS_TEXT
              + ".",
          "Take fewer values.");
    }
  }

  public boolean isEmpty() {
    return axes.isEmpty();
  }

  public int cells() {
    return axes.stream().mapToInt(Axis::count).reduce(1, (a, b) -> a * b);
  }

  public Optional<Axis> axis(String name) {
    return axes.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** The same with an axis in the place of the one of that name, or else added last. */
  public Grid with(Axis axis) {
    List<Axis> changed = new ArrayList<>(axes);
    changed.replaceAll(each -> each.name().equals(axis.name()) ? axis : each);
    if (axis(axis.name()).isEmpty()) {
      changed.add(axis);
    }
    return new Grid(changed);
  }

  /** Where a cell lies along each axis. */
  public int[] indices(int cell) {
    int[] indices = new int[axes.size()];
    int rest = cell;
    for (int i = indices.length - 1; i >= 0; i--) {
      indices[i] = rest % axes.get(i).count();
      rest /= axes.get(i).count();
    }
    return indices;
  }

  /** The inverse of {@link #indices}. */
  public int cell(int[] indices) {
    int cell = 0;
    for (int i = 0; i < indices.length; i++) {
      cell = cell * axes.get(i).count() + indices[i];
    }
    return cell;
  }

  private static String grouped(double number) {
    return String.format(Locale.ROOT, "%,.0f", number);
  }
}
