package org.rivalry.importers.internal.bids;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a path such as {@code study/sub-01/beh/sub-01_task-rivalry_events.tsv} says.
 *
 * @param root the data set's folder, with its last slash
 * @param entities such as sub=01 and task=rivalry
 * @param kind what follows them, such as {@code events.tsv}
 */
record BidsName(String root, Map<String, String> entities, String kind) {
  private static final Pattern NAME =
      Pattern.compile("(sub-[^_/]+(?:_[a-z]+-[^_/]+){0,30})_([A-Za-z0-9]+\\.[\\w.]+)");

  static Optional<BidsName> of(String location) {
    String folder = location.substring(0, location.lastIndexOf('/') + 1);
    Matcher name = NAME.matcher(location.substring(folder.length()));
    if (!name.matches()) {
      return Optional.empty();
    }
    Map<String, String> entities = new LinkedHashMap<>();
    for (String entity : name.group(1).split("_")) {
      int dash = entity.indexOf('-');
      entities.putIfAbsent(entity.substring(0, dash), entity.substring(dash + 1));
    }
    int own = folder.lastIndexOf("/sub-" + entities.get("sub") + "/");
    String root = own < 0 ? folder : folder.substring(0, own + 1);
    return Optional.of(new BidsName(root, entities, name.group(2).replaceFirst("\\.gz$", "")));
  }

  String participant() {
    return "sub-" + entities.get("sub");
  }

  boolean isEvents() {
    return kind.equals("events.tsv");
  }

  /** Responses that have no onsets, as b-CFS trials may. */
  boolean isBehaviour() {
    return kind.equals("beh.tsv");
  }
}
