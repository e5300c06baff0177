package org.rivalry.importers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.source.FileReport;
import org.rivalry.data.source.Note;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.RivalReading;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.FileFindings;
import org.rivalry.importers.internal.Flags;

/** Where an importer accounts for one file: what it guessed, left out and doubts. */
public final class ImportLog {
  private static final int PLACES_NAMED = 3;

  private static final class Omission {
    private final List<String> places = new ArrayList<>();
    private int count;

    Omission plus(Omission more) {
      more.places.stream().limit(PLACES_NAMED - places.size()).forEach(places::add);
      count += more.count;
      return this;
    }
  }

  private final Progress progress;
  private final Set<Note> notes = new LinkedHashSet<>();
  private final Map<String, Omission> omissions = new LinkedHashMap<>();
  private final Map<Role, String> columns = new TreeMap<>();
  private final Map<String, String> states = new LinkedHashMap<>();
  private final Map<Setting, String> settings = new TreeMap<>();
  private List<List<String>> firstRows = List.of();
  private List<String> choices = List.of();
  private List<String> sheets = List.of();
  private List<RivalReading> rivals = List.of();
  private final Map<Class<?>, Object> attachments = new HashMap<>();
  private int rows;

  public ImportLog(Progress progress) {
    this.progress = progress;
  }

  /** Call it now and then in a long file. */
  public void stopIfCancelled() {
    progress.stopIfCancelled();
  }

  /** Counts rows or reports that were found, whether they are used or not. */
  public void found(int count) {
    rows += count;
  }

  /**
   * Counts a row that is not used.
   *
   * @param reason follows the count, as in "3 rows with no state"
   * @param place where the row is; asked only of the first few
   */
  public void leaveOut(String reason, Supplier<String> place) {
    Omission omission = omissions.computeIfAbsent(reason, first -> new Omission());
    if (omission.count++ < PLACES_NAMED) {
      omission.places.add(place.get());
    }
  }

  public void guess(String sentence) {
    guess((CharSequence) sentence);
  }

  public void guess(CharSequence sentence) {
    notes.add(new Note(Note.Kind.GUESS, sentence));
  }

  /** A guess at a setting, with the reason for it. */
  public void guess(Setting setting, String value, String sentence) {
    settings.put(setting, value);
    guess(Message.of(sentence, Flags.changeWith(Flags.of(setting))));
  }

  public void warn(String sentence) {
    warn((CharSequence) sentence);
  }

  public void warn(CharSequence sentence) {
    notes.add(new Note(Note.Kind.WARNING, sentence));
  }

  /** Says what the file holds, for the preview: a header and rows, and the names for roles. */
  public void show(List<List<String>> headerAndRows, List<String> names) {
    firstRows = List.copyOf(headerAndRows);
    choices = List.copyOf(names);
  }

  /** Says which sheets a workbook has, for the preview. */
  public void showSheets(List<String> names) {
    sheets = List.copyOf(names);
  }

  /** Says which column a role has, for the preview. */
  public void showColumn(Role role, String name) {
    columns.put(role, name);
  }

  /** Says which state a code has, for the preview; empty if that is not settled. */
  public void showState(String code, String state) {
    states.put(code, state);
  }

  /** Says which readings the user must choose from, for the preview. */
  public void showRivals(List<RivalReading> readings) {
    rivals = List.copyOf(readings);
  }

  /**
   * A log for trying a reading out: it stops when this one does, and is reported only if this one
   * adopts it.
   */
  public ImportLog scratch() {
    return new ImportLog(progress);
  }

  /** Takes over the account of a reading that was tried out and is kept. */
  public void adopt(ImportLog tried) {
    notes.addAll(tried.notes);
    tried.omissions.forEach(
        (reason, omission) -> omissions.merge(reason, omission, Omission::plus));
    columns.putAll(tried.columns);
    states.putAll(tried.states);
    settings.putAll(tried.settings);
    rows += tried.rows;
  }

  /**
   * The log's one object of a type, in which the steps of an import leave things for each other.
   */
  public <T> T attachment(Class<T> type, Supplier<T> first) {
    return type.cast(attachments.computeIfAbsent(type, key -> Objects.requireNonNull(first.get())));
  }

  FileFindings findings() {
    return attachment(FileFindings.class, FileFindings::new);
  }

  void skip(CharSequence sentence) {
    notes.add(new Note(Note.Kind.LEFT_OUT, sentence));
  }

  FileReport report(
      String name, String format, String sha256, int trials, Optional<BadInputException> failure) {
    List<Note> all = new ArrayList<>(notes);
    omissions.forEach((reason, omission) -> all.add(describe(reason, omission)));
    int leftOut = omissions.values().stream().mapToInt(omission -> omission.count).sum();

    return new FileReport(name, format, sha256, rows, leftOut, trials, all, preview(), failure);
  }

  Preview preview() {
    return new Preview(
        firstRows,
        choices,
        Collections.unmodifiableMap(columns),
        Collections.unmodifiableMap(states),
        Collections.unmodifiableMap(settings),
        sheets,
        rivals,
        findings().events());
  }

  private static Note describe(String reason, Omission omission) {
    String count = Wording.count(omission.count, "row") + " ";
    String places = String.join(", ", omission.places);
    String more = omission.count > PLACES_NAMED ? ", …" : "";
    return new Note(Note.Kind.LEFT_OUT, count + reason + " (" + places + more + ").");
  }
}
