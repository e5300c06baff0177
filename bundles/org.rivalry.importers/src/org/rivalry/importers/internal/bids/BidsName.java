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
 * @param suffix what follows them, such as {@code events.tsv}
 */
record BidsName(String root, Map<String, String> entities, String suffix) {
  private static final Pattern NAME =
      Pattern.compile("((?:[a-z]+-[^_/]+_){0,30})([A-Za-z0-9]+\\.[\\w.]+)");
  private static final Pattern ENTITY = Pattern.compile("([a-z]+)-([^_]+)_");

  /** Empty unless it is the name of a participant's file. */
  static Optional<BidsName> of(String location) {
    return parse(location).filter(name -> name.entities.containsKey("sub"));
  }

  /** Empty unless it is the name of a sidecar of events or behaviour, at any level. */
  static Optional<BidsName> ofSidecar(String location) {
    return parse(location).filter(name -> name.suffix.matches("(events|beh)\\.json"));
  }

  private static Optional<BidsName> parse(String location) {
    String folder = location.substring(0, location.lastIndexOf('/') + 1);
    Matcher name = NAME.matcher(location.substring(folder.length()));
    if (!name.matches()) {
      return Optional.empty();
    }
    Map<String, String> entities = new LinkedHashMap<>();
    ENTITY
        .matcher(name.group(1))
        .results()
        .forEach(entity -> entities.putIfAbsent(entity.group(1), entity.group(2)));
    int own = folder.lastIndexOf("/sub-" + entities.get("sub") + "/");
    String root = own < 0 ? folder : folder.substring(0, own + 1);
    return Optional.of(new BidsName(root, entities, name.group(2).replaceFirst("\\.gz$", "")));
  }

  String entity(String key) {
    return entities.getOrDefault(key, "");
  }

  String participant() {
    return "sub-" + entity("sub");
  }

  boolean isEvents() {
    return suffix.equals("events.tsv");
  }

  /** Whether it holds events, or responses that need have no onsets, as b-CFS trials. */
  boolean isTable() {
    return isEvents() || suffix.equals("beh.tsv");
  }

  /** Whether this sidecar has a table's suffix, and no entity that the table lacks. */
  boolean appliesTo(BidsName table) {
    return table.entities.entrySet().containsAll(entities.entrySet())
        && suffix.replace(".json", ".tsv").equals(table.suffix);
  }
}
