package org.rivalry.explore.axes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names columns after a model's variables and parameters, which its author may call anything. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The ids, with a prefix on each that would repeat a fixed column's name or an earlier id. */
  public static List<String> apartFrom(List<String> fixed, List<String> ids, String prefix) {
    Set<String> taken = new HashSet<>(fixed);
    List<String> names = new ArrayList<>();
    for (String id : ids) {
      String name = id;
      while (taken.contains(name) || !name.equals(id) && ids.contains(name)) {
        name = prefix + name;
      }
      taken.add(name);
      names.add(name);
    }
    return names;
  }
}
