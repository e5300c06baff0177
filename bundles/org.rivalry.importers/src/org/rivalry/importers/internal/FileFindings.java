package org.rivalry.importers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rivalry.common.text.KeyRef;
import org.rivalry.data.source.Preview;

/** What reading one file found that bears on the whole study. It travels with the file's log. */
public final class FileFindings {
  private boolean describesItself;
  private final List<KeyRef> chosen = new ArrayList<>();
  private final Map<String, Set<String>> groups = new LinkedHashMap<>();
  private final List<String> trialColumns = new ArrayList<>();
  private final Map<String, Set<String>> levels = new HashMap<>();
  private final Map<String, List<KeyRef>> plausible = new LinkedHashMap<>();
  private final List<List<Preview.Event>> events = new ArrayList<>();

  /** Says that the file's form leaves no doubt about how to read it. */
  public void markSelfDescribing() {
    describesItself = true;
  }

  public boolean describesItself() {
    return describesItself;
  }

  /** The choices that were made for the user, beyond those that the preview shows. */
  public List<KeyRef> chosen() {
    return chosen;
  }

  /** For each column that might name the participants, as an option spells it, its values. */
  public Map<String, Set<String>> groups() {
    return groups;
  }

  /** Other ways to tell the trials apart, as an option spells them. */
  public List<String> trialColumns() {
    return trialColumns;
  }

  /** Each factor's levels before any row is filtered out. */
  public Map<String, Set<String>> levels() {
    return levels;
  }

  /**
   * By their meanings, the readings of a file in doubt that meet the facts and that nothing
   * refutes.
   */
  public Map<String, List<KeyRef>> plausible() {
    return plausible;
  }

  public List<List<Preview.Event>> events() {
    return events;
  }
}
