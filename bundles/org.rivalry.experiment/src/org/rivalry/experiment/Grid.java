package org.rivalry.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Setup;

/** Every combination of some axes' values. The cells are numbered with the last axis fastest. */
public record Grid(List<Axis> axes) {

  /** Varies nothing. */
  public static final Grid NONE = new Grid(List.of());

  /** Throws {@link BadInputException} past {@link Axis#MAX_CELLS}, or if a name comes twice. */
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
    if (cells > Axis.MAX_CELLS) {
      throw new BadInputException(
          "",
          "These values make "
              + Axis.grouped(cells)
              + " combinations, and the limit is "
              + Axis.grouped(Axis.MAX_CELLS)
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

  /** The setup under each paradigm that it runs, in its order. */
  public List<Setup> setups(GivenSetup own) {
    return axis(Axis.PARADIGM)
        .map(axis -> ((Axis.Paradigms) axis).paradigms().stream().map(own::under).toList())
        .orElse(List.of(own.setup()));
  }

  /** For each paradigm, the setups with every axis at its lowest and at its highest. */
  public List<Setup> corners(GivenSetup own) {
    List<Setup> corners = new ArrayList<>();
    for (Setup each : setups(own)) {
      Setup lowest = each;
      Setup highest = each;
      for (Axis axis : axes) {
        if (axis instanceof Axis.Numeric numbers) {
          lowest = lowest.with(axis.name(), numbers.span().min());
          highest = highest.with(axis.name(), numbers.span().max());
        }
      }
      corners.addAll(List.of(lowest, highest));
    }
    return corners;
  }

  /** Whether an axis changes anything: one of the paradigms must leave its parameter free. */
  public boolean isFree(Axis axis, GivenSetup own) {
    return setups(own).stream().anyMatch(each -> each.constraintOn(axis.name()).isEmpty());
  }

  /** Throws {@link BadInputException} unless an axis {@link #isFree}. */
  public void requireFree(Axis axis, GivenSetup own) {
    if (!isFree(axis, own)) {
      throw new BadInputException(
          "",
          GivenSetup.overriding(setups(own).get(0), axis.name()).orElseThrow()
              + ", so "
              + axis.name()
              + " cannot be varied.",
          "Vary another parameter or choose another paradigm.");
    }
  }
}
