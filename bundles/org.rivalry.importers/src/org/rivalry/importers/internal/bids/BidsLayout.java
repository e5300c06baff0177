package org.rivalry.importers.internal.bids;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Says which files of a folder or a zip belong to a BIDS data set without holding its reports. */
public final class BidsLayout {
  private final Set<String> withEvents = new HashSet<>();

  /** For each {@link #task}, the runs that have an events file; an empty run is the whole task. */
  private final Map<List<String>, Set<String>> runsWithEvents = new HashMap<>();

  /** Sorted, so that a data set comes before those derived from it. */
  private final Set<String> described = new TreeSet<>();

  /**
   * @param locations the whole paths of the files that were found
   * @param exists whether there is such a file, perhaps above the folder that was searched
   */
  public BidsLayout(Collection<String> locations, Predicate<String> exists) {
    for (BidsName name : locations.stream().flatMap(each -> BidsName.of(each).stream()).toList()) {
      if (name.isTable()) {
        described.add(name.root());
      }
      if (name.isEvents()) {
        withEvents.add(name.root());
        runsWithEvents
            .computeIfAbsent(task(name), first -> new HashSet<>())
            .add(name.entity("run"));
      }
    }
    described.removeIf(
        root ->
            !exists.test(root + "dataset_description.json")
                && !exists.test(root + BidsTables.PARTICIPANTS));
  }

  /** Whether it is named as a participant's table of events or behaviour. */
  public static boolean isTable(String location) {
    return BidsName.of(location).filter(BidsName::isTable).isPresent();
  }

  /** Whether it is a table of participants or sessions, or a sidecar. */
  public static boolean isMetadata(String location) {
    return location.endsWith("/" + BidsTables.PARTICIPANTS)
        || location.endsWith(BidsTables.SESSIONS)
        || BidsName.ofSidecar(location).isPresent();
  }

  /** Empty if BIDS has nothing against reading it. */
  public String whySkipped(String location) {
    Optional<BidsName> name = BidsName.of(location);
    Optional<String> root =
        described.stream()
            .filter(location::startsWith)
            .findFirst()
            .or(() -> name.map(BidsName::root).filter(withEvents::contains));
    if (root.isEmpty()) {
      return "";
    }
    if (name.isPresent() && name.get().isTable() && name.get().root().equals(root.get())) {
      return name.get().isEvents() || !hasEvents(name.get())
          ? ""
          : "Not read: the events file of the same run is. Name this file to read it instead.";
    }
    return isMetadata(location)
        ? "Read only for what it says of the other files."
        : "Not read: of a BIDS data set only the participants' events and behavioural tables are."
            + " Name a file to read it.";
  }

  private boolean hasEvents(BidsName table) {
    String own = table.entity("run");
    return runsWithEvents.getOrDefault(task(table), Set.of()).stream()
        .anyMatch(run -> run.isEmpty() || own.isEmpty() || run.equals(own));
  }

  /** One participant's task in one session. */
  private static List<String> task(BidsName name) {
    return List.of(name.root(), name.entity("sub"), name.entity("ses"), name.entity("task"));
  }
}
