package org.rivalry.importers.internal.bids;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Says which files of a folder or a zip belong to a BIDS data set without holding its reports. */
public final class BidsLayout {
  private final Set<String> withEvents = new HashSet<>();

  /** Sorted, so that a data set comes before those derived from it. */
  private final Set<String> described = new TreeSet<>();

  /**
   * @param locations the whole paths of the files that were found
   * @param exists whether there is such a file, perhaps above the folder that was searched
   */
  public BidsLayout(Collection<String> locations, Predicate<String> exists) {
    for (String location : locations) {
      BidsName.of(location)
          .filter(name -> name.isEvents() || name.isBehaviour())
          .ifPresent(
              name -> {
                described.add(name.root());
                if (name.isEvents()) {
                  withEvents.add(name.root());
                }
              });
    }
    described.removeIf(
        root ->
            !exists.test(root + "dataset_description.json")
                && !exists.test(root + BidsTables.PARTICIPANTS));
  }

  /** Whether it is a table of participants or sessions. */
  public static boolean holdsFactors(String location) {
    return location.endsWith("/" + BidsTables.PARTICIPANTS)
        || location.endsWith(BidsTables.SESSIONS);
  }

  /** Empty if BIDS has nothing against reading it. */
  public String whySkipped(String location) {
    Optional<BidsName> name = BidsName.of(location);
    Optional<String> root =
        described.stream()
            .filter(location::startsWith)
            .findFirst()
            .or(() -> name.map(BidsName::root).filter(withEvents::contains));
    if (root.isEmpty() || name.filter(each -> holdsReports(each, root.get())).isPresent()) {
      return "";
    }
    return holdsFactors(location)
        ? "Read only for its columns, which --by and --where can name."
        : "Not read: of a BIDS data set only the participants' events are. Name a file to read it.";
  }

  private boolean holdsReports(BidsName name, String root) {
    return name.root().equals(root)
        && (name.isEvents() || name.isBehaviour() && !withEvents.contains(root));
  }
}
