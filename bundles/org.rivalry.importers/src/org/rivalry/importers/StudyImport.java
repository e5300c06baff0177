package org.rivalry.importers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Choices;
import org.rivalry.importers.internal.Flags;

/** Reads the files of a study together, and holds the result to the counts that the lab gave. */
final class StudyImport {
  /** Each costs one more reading of all the files. */
  private static final int MOST_TRIED = 8;

  /**
   * The files as some options read them.
   *
   * @param meaning what those options add to the user's, in sentences
   */
  private record Pass(
      String meaning,
      List<KeyRef> flags,
      DataOptions options,
      List<FileImport> files,
      DataSet data) {
    List<FileImport> read() {
      return files.stream().filter(FileImport::isRead).toList();
    }

    /** Equal for readings that differ only in what they call people and trials. */
    List<Object> signature() {
      Map<String, Integer> people = new HashMap<>();
      return data.trials().stream()
          .<Object>map(
              trial ->
                  List.of(
                      people.computeIfAbsent(trial.participant(), first -> people.size()),
                      trial.periods()))
          .toList();
    }
  }

  private final List<Importer> installed;
  private final List<FileSearch.Found> found;
  private final Progress progress;

  StudyImport(List<Importer> installed, List<FileSearch.Found> found, Progress progress) {
    this.installed = installed;
    this.found = found;
    this.progress = progress;
  }

  Imported perform(DataSource source) {
    Facts facts = source.options().facts();
    Pass first = read("", List.of(), source.options());
    boolean counted = facts.has(Facts.PARTICIPANTS) || facts.has(Facts.TRIALS);
    Map<Object, Pass> meeting = new LinkedHashMap<>();
    (counted ? answers(first) : Stream.of(first))
        .flatMap(this::withPeople)
        .flatMap(this::withTrials)
        .filter(pass -> !pass.read().isEmpty() && FactCheck.failure(facts, pass.data()).isEmpty())
        .forEach(pass -> meeting.putIfAbsent(pass == first ? "" : pass.signature(), pass));
    if (meeting.size() == 1) {
      return result(meeting.values().iterator().next());
    }
    if (!first.read().isEmpty()) {
      refuse(first, List.copyOf(meeting.values()), source);
    }
    return result(first);
  }

  private Pass read(String meaning, List<KeyRef> flags, DataOptions given) {
    DataOptions options = Flags.applied(given, flags);
    List<FileImport> files = new ArrayList<>();
    for (FileSearch.Found file : found) {
      progress.stopIfCancelled();
      progress.starting("Reading " + file.name());
      files.add(new FileImport(installed, file, options, progress));
      progress.reached((double) files.size() / found.size());
    }
    List<FileImport> alike =
        new CommonReading(
                options, (file, other) -> new FileImport(installed, file.found(), other, progress))
            .of(files);
    boolean none =
        alike.stream()
            .flatMap(file -> file.trials().stream())
            .flatMap(trial -> trial.periods().stream())
            .allMatch(Period::cut);
    for (FileImport file : alike) {
      FactCheck.ofLongTrials(options.facts(), file.trials())
          .ifPresent(
              failure ->
                  file.refuse(
                      new BadInputException(
                          "",
                          failure,
                          Message.format(
                              "Check the unit with %s and the trials with %s, or correct %s.",
                              Flags.of(Setting.TIME_UNIT),
                              Flags.column(Role.TRIAL),
                              Flags.EXPECT))));
      if (none && file.isRead() && !file.log().preview().columns().isEmpty()) {
        file.refuse(Choices.noWholePeriod());
      }
    }
    return new Pass(
        meaning,
        flags,
        options,
        alike,
        new DataSet(alike.stream().flatMap(file -> file.trials().stream()).toList()));
  }

  /**
   * Where no file is read since several readings meet the paradigm, the counts may tell them apart.
   */
  private Stream<Pass> answers(Pass pass) {
    return pass.files().stream()
        .map(file -> file.log().findings().plausible())
        .filter(readings -> pass.read().isEmpty() && !readings.isEmpty())
        .findFirst()
        .map(
            readings ->
                readings.entrySet().stream()
                    .map(each -> read(each.getKey(), each.getValue(), pass.options())))
        .orElse(Stream.of(pass));
  }

  /** The pass itself if it has as many people as were run; otherwise each other column that has. */
  private Stream<Pass> withPeople(Pass pass) {
    Facts facts = pass.options().facts();
    List<FileImport> read = pass.read();
    if (read.isEmpty() || FactCheck.ofParticipants(facts, pass.data()).isEmpty()) {
      return Stream.of(pass);
    }
    // People whom a column tells apart are never joined.
    String named = read.get(0).log().preview().columns().getOrDefault(Role.PARTICIPANT, "");
    boolean apart = !named.isEmpty() && pass.data().participants().size() > 1;
    return read.get(0).log().findings().groups().keySet().stream()
        .filter(
            column ->
                apart == column.endsWith("," + named)
                    && read.stream()
                        .allMatch(file -> file.log().findings().groups().containsKey(column)))
        .filter(
            column ->
                facts.allows(
                    Facts.PARTICIPANTS,
                    read.stream()
                        .flatMap(
                            file ->
                                file
                                    .log()
                                    .findings()
                                    .groups()
                                    .getOrDefault(column, Set.of())
                                    .stream())
                        .distinct()
                        .count()))
        .limit(MOST_TRIED)
        .map(
            column ->
                further(
                    pass,
                    column.isEmpty()
                        ? "The files' names tell the participants apart."
                        : "'" + column + "' tells the participants apart.",
                    Flags.column(Role.PARTICIPANT, column)));
  }

  private Stream<Pass> withTrials(Pass pass) {
    if (pass.read().isEmpty()
        || FactCheck.ofTrials(pass.options().facts(), pass.data()).isEmpty()) {
      return Stream.of(pass);
    }
    return pass.read().get(0).log().findings().trialColumns().stream()
        .limit(MOST_TRIED)
        .map(
            columns ->
                further(
                    pass,
                    "'" + columns + "' tells the trials apart.",
                    Flags.column(Role.TRIAL, columns)));
  }

  /** A reading that loses a file is none. */
  private Pass further(Pass pass, String meaning, KeyRef flag) {
    Pass next =
        read(
            (pass.meaning() + " " + meaning).strip(),
            Stream.concat(pass.flags().stream(), Stream.of(flag)).toList(),
            pass.options());
    return next.read().size() < pass.read().size() ? pass : next;
  }

  /** No trial is given, and the first file carries the question or the fact that fails. */
  private static void refuse(Pass first, List<Pass> meeting, DataSource source) {
    Choices choices = new Choices();
    meeting.forEach(
        pass -> choices.add(pass.meaning(), source.options(), pass.flags(), pass.data().trials()));
    String failure = FactCheck.failure(source.options().facts(), first.data()).orElseThrow();
    long unread = first.files().stream().filter(file -> file.failure().isPresent()).count();
    BadInputException fault =
        choices.question(
            failure + (meeting.isEmpty() ? "" : " More than one other reading meets the facts."),
            unread > 0
                ? "That is without "
                    + Wording.count(unread, "file")
                    + " that could not be read: settle that first."
                : Message.format(
                    "Correct %s if it is wrong. Otherwise name the columns with %s or %s, or choose rows with %s.",
                    Flags.EXPECT,
                    Flags.column(Role.PARTICIPANT),
                    Flags.column(Role.TRIAL),
                    Flags.WHERE));
    List<FileImport> read = first.read();
    read.forEach(file -> file.withdraw(Optional.empty()));
    read.get(0).log().showRivals(choices.readings());
    read.get(0).withdraw(Optional.of(fault.at(source.title())));
  }

  private static Imported result(Pass pass) {
    List<FileImport> read = pass.read();
    DataSet data = read.isEmpty() ? new DataSet(List.of()) : pass.data();
    if (!pass.meaning().isEmpty()) {
      read.get(0)
          .log()
          .guess(
              Message.of(
                  "One reading gives the counts that the lab ran, and is taken: ",
                  pass.meaning(),
                  Message.terminalOnly(" That is ", Message.keys(pass.flags()), ".")));
    }
    StudyDoubts.warnOf(read, pass.options());
    Map<String, Set<String>> levels = new HashMap<>();
    read.forEach(
        file ->
            file.log()
                .findings()
                .levels()
                .forEach(
                    (factor, own) ->
                        levels.computeIfAbsent(factor, first -> new HashSet<>()).addAll(own)));
    boolean certain =
        pass.options().strict()
            || read.stream().allMatch(file -> file.log().findings().describesItself());
    List<String> missing =
        Stream.of(Facts.PARADIGM, Facts.RESPONSE, Facts.PARTICIPANTS)
            .filter(
                fact ->
                    !certain
                        && !pass.options().facts().has(fact)
                        && (!fact.equals(Facts.RESPONSE) || data.kind() == DataSet.Kind.RIVALRY))
            .toList();
    return new Imported(
        data,
        pass.files().stream().map(FileImport::report).toList(),
        missing,
        CommonReading.speltOut(read, pass.options()),
        levels);
  }
}
