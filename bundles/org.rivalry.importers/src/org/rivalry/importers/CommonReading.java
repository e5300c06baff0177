package org.rivalry.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Choices;
import org.rivalry.importers.internal.Flags;

/** One study has one reading: files with the same columns are read as most of them are. */
final class CommonReading {
  private static final List<Role> TELLING_ROLES =
      List.of(Role.PARTICIPANT, Role.STATE, Role.TIME, Role.DURATION, Role.END, Role.ACTION);
  private static final double CLEAR_MAJORITY = 2.0 / 3;

  /** A unit of time that is wrong is so by this factor at least. */
  private static final double OTHER_UNIT = 30;

  private final DataOptions options;
  private final BiFunction<FileImport, DataOptions, FileImport> reader;

  /**
   * @param reader reads a file again, under other options
   */
  CommonReading(DataOptions options, BiFunction<FileImport, DataOptions, FileImport> reader) {
    this.options = options;
    this.reader = reader;
  }

  /**
   * The same files, with those read again that were read differently from the rest, or not at all.
   */
  List<FileImport> of(List<FileImport> files) {
    Map<Object, List<FileImport>> alike =
        files.stream()
            .filter(
                file ->
                    !file.log().preview().choices().isEmpty()
                        && !file.log().findings().describesItself())
            .filter(file -> file.isRead() || file.failure().isPresent())
            .collect(
                Collectors.groupingBy(
                    file -> List.of(file.format(), Set.copyOf(file.log().preview().choices())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Map<FileImport, FileImport> again = new HashMap<>();
    alike.values().stream()
        .filter(group -> group.size() > 1 && !options.strict())
        .forEach(group -> again.putAll(settle(group)));
    return files.stream().map(file -> again.getOrDefault(file, file)).toList();
  }

  /**
   * The options with every choice that was made for some files. Where those differ, most decide.
   */
  static DataOptions speltOut(List<FileImport> files, DataOptions options) {
    List<FileImport> read =
        files.stream()
            .filter(file -> file.isRead() && !file.log().findings().describesItself())
            .toList();
    List<KeyRef> flags = new ArrayList<>();
    for (Role role : Role.values()) {
      // A column that is constant in one file may be what tells trials apart in the next.
      read.stream()
          .map(file -> column(file, role))
          .filter(name -> !name.isEmpty() && !options.columns().containsKey(role))
          .max(Comparator.comparing(name -> role == Role.TRIAL ? name.split(",").length : 0))
          .ifPresent(name -> flags.add(Flags.column(role, name)));
    }
    for (Setting setting : Setting.values()) {
      List<String> values =
          read.stream()
              .map(file -> file.log().preview().settings().getOrDefault(setting, ""))
              .distinct()
              .toList();
      List<String> guessed = values.stream().filter(value -> !value.isEmpty()).toList();
      if (setting == Setting.TRIAL_LENGTH && !guessed.isEmpty() && values.size() > 1) {
        flags.add(Flags.of(setting, "auto"));
      } else if (guessed.size() == 1) {
        flags.add(Flags.of(setting, guessed.get(0)));
      }
    }
    read.stream()
        .flatMap(file -> file.log().findings().chosen().stream())
        .filter(flag -> flag.entry().isEmpty())
        .distinct()
        .forEach(flags::add);
    flags.addAll(states(read, options));
    return asFactors(Flags.applied(options, flags), read).withStrict(true);
  }

  /** A contrast that was taken for the condition keeps its own name. */
  private static DataOptions asFactors(DataOptions spelt, List<FileImport> read) {
    String name = spelt.columns().getOrDefault(Role.CONDITION, "");
    boolean named =
        !name.equals(ReportedTrial.CONDITION)
            && read.stream().anyMatch(file -> file.trials().get(0).labels().containsKey(name));
    return named && !spelt.by().contains(name)
        ? spelt
            .withColumn(Role.CONDITION, "")
            .withBy(Stream.concat(Stream.of(name), spelt.by().stream()).toList())
        : spelt;
  }

  private Map<FileImport, FileImport> settle(List<FileImport> group) {
    List<FileImport> read = group.stream().filter(FileImport::isRead).toList();
    if (2 * read.size() < group.size()) {
      askOnce(group);
      return Map.of();
    }
    List<KeyRef> usual = commonest(read, CommonReading::choices).orElseThrow();
    List<FileImport> most = read.stream().filter(file -> choices(file).equals(usual)).toList();
    List<KeyRef> states = states(most, options);
    List<KeyRef> flags = Stream.concat(usual.stream(), states.stream()).toList();
    Map<FileImport, FileImport> again = new LinkedHashMap<>();
    group.stream()
        .filter(file -> !most.contains(file) || contradicts(file, states))
        .forEach(file -> again.put(file, reader.apply(file, Flags.applied(options, flags))));
    List<FileImport> changed =
        again.keySet().stream()
            .filter(file -> file.isRead() && !periods(file).equals(periods(again.get(file))))
            .toList();
    if (read.size() - changed.size() < CLEAR_MAJORITY * read.size()) {
      ask(read, List.of(most.get(0), changed.get(0)));
      return Map.of();
    }
    again.forEach((first, second) -> account(first, second, most, changed.contains(first)));
    again
        .entrySet()
        .removeIf(
            each ->
                !each.getValue().isRead()
                    && each.getKey().failure().isPresent()
                    && each.getKey().log().preview().rivals().isEmpty());
    return again;
  }

  private static void account(
      FileImport first, FileImport second, List<FileImport> most, boolean changed) {
    double ratio = typicalS(List.of(second)) / typicalS(most);
    String unit = first.log().preview().settings().getOrDefault(Setting.TIME_UNIT, "");
    if (changed
        && !unit.equals(most.get(0).log().preview().settings().getOrDefault(Setting.TIME_UNIT, ""))
        && Math.max(ratio, 1 / ratio) > OTHER_UNIT) {
      second.refuse(
          new BadInputException(
              "",
              "Its times seem to be in "
                  + unit
                  + ", unlike those of the other files with its columns.",
              Message.format(
                  "Import it apart, or if they have one unit, give that with %s.",
                  Flags.of(Setting.TIME_UNIT))));
    } else if (changed) {
      second
          .log()
          .warn(
              "Alone it would be read in another way. It is read as the other files with its columns are: check its periods.");
    } else if (second.isRead() && !first.isRead()) {
      second
          .log()
          .guess(
              "Its own content does not settle how to read it, so it is read as the other files with its columns are.");
    }
  }

  /** No reading has a clear majority. */
  private void ask(List<FileImport> read, List<FileImport> examples) {
    Choices choices = new Choices();
    for (FileImport example : examples) {
      List<KeyRef> flags =
          Stream.concat(choices(example).stream(), states(List.of(example), options).stream())
              .filter(flag -> !options.equals(Flags.applied(options, List.of(flag))))
              .toList();
      List<ReportedTrial> trials =
          read.stream()
              .flatMap(file -> reader.apply(file, Flags.applied(options, flags)).trials().stream())
              .toList();
      choices.add("Every file is read as " + example.name() + " is.", options, flags, trials);
    }
    read.forEach(file -> file.withdraw(Optional.empty()));
    examples.get(0).log().showRivals(choices.readings());
    examples
        .get(0)
        .refuse(
            choices.question(
                "It has the columns of "
                    + examples.get(1).name()
                    + ", but the two read differently, and one study has one reading.",
                "If they are of different studies, import them apart."));
  }

  /** Fifty files with one doubt need one question. */
  private static void askOnce(List<FileImport> group) {
    List<FileImport> asking =
        group.stream().filter(file -> !file.log().preview().rivals().isEmpty()).toList();
    for (FileImport file : asking.stream().skip(1).toList()) {
      file.refuse(
          new BadInputException(
              "",
              "It has the columns of " + asking.get(0).name() + ".",
              "The same answer will settle both."));
    }
  }

  /** The choices that make a reading what it is. */
  private static List<KeyRef> choices(FileImport file) {
    Map<Setting, String> guessed = file.log().preview().settings();
    return Stream.of(
            Stream.of(Setting.SHAPE, Setting.TIME_UNIT)
                .filter(guessed::containsKey)
                .map(setting -> Flags.of(setting, guessed.get(setting))),
            TELLING_ROLES.stream().map(role -> Flags.column(role, column(file, role))),
            file.log().findings().chosen().stream().filter(flag -> flag.entry().isEmpty()))
        .flatMap(flags -> flags)
        .distinct()
        .toList();
  }

  /** Each code's state in most of the files that have it, unless the options give it. */
  private static List<KeyRef> states(List<FileImport> files, DataOptions options) {
    return files.stream()
        .flatMap(file -> file.log().preview().states().keySet().stream())
        .distinct()
        .filter(code -> options.states().keySet().stream().noneMatch(code::equalsIgnoreCase))
        .flatMap(
            code ->
                commonest(
                    files.stream()
                        .filter(
                            file -> !file.log().preview().states().getOrDefault(code, "").isEmpty())
                        .toList(),
                    file -> file.log().preview().states().get(code))
                    .map(state -> Flags.state(code, state))
                    .stream())
        .toList();
  }

  private static boolean contradicts(FileImport file, List<KeyRef> states) {
    Map<String, String> own = file.log().preview().states();
    return states.stream()
        .anyMatch(
            flag ->
                !own.getOrDefault(flag.entry().orElseThrow(), flag.value().orElseThrow())
                    .equals(flag.value().orElseThrow()));
  }

  private static String column(FileImport file, Role role) {
    return file.log().preview().columns().getOrDefault(role, "");
  }

  private static List<List<Period>> periods(FileImport file) {
    return file.trials().stream().map(ReportedTrial::periods).toList();
  }

  /** The geometric mean of the clear periods. */
  private static double typicalS(List<FileImport> files) {
    return Math.exp(
        files.stream()
            .flatMapToDouble(file -> Choices.clearDurations(file.trials()))
            .map(Math::log)
            .average()
            .orElse(Double.NaN));
  }

  /** The first of those that come most often. */
  private static <T> Optional<T> commonest(
      List<FileImport> files, Function<FileImport, T> valueOf) {
    return files.stream()
        .collect(Collectors.groupingBy(valueOf, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
