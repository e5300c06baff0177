package org.rivalry.cli;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Filter;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import picocli.CommandLine.Option;

/** The options that say how to read and analyse files of reports. */
final class ImportOptions {
  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "The column or variable of a role: participant, trial, condition, state, time, duration, end, action, contrast, rate, cut or length. An empty NAME turns a guess off. Repeatable.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--state",
      paramLabel = "CODE=STATE",
      description =
          "What a code means: dominance, suppression, breakthrough, left, right, mixed, ignore, start, end or a name of your own. For keys, STATE:down and STATE:up. Repeatable.")
  private List<String> states = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description =
          "Reads only these rows; != leaves them out. Values for one column are alternatives. Repeatable.")
  private List<String> where = new ArrayList<>();

  @Option(
      names = "--drop",
      paramLabel = "RULE",
      description =
          "Leaves out rows that meet every part, as in 'accuracy=false&detected=true'; also !=, < and >. Repeatable.")
  private List<String> drop = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "Groups by this too, besides condition and rate. Repeatable.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "What the rows are: periods, reports, keys, samples or trials.")
  private String shape = "";

  @Option(names = "--time-unit", paramLabel = "UNIT", description = "s, ms, us or frames.")
  private String timeUnit = "";

  @Option(names = "--frame-rate", paramLabel = "HZ", description = "Frames or samples a second.")
  private String frameRate = "";

  @Option(
      names = "--rate",
      paramLabel = "DB/S",
      description = "The contrast rate, where the files do not give it.")
  private String rate = "";

  @Option(names = "--contrast-unit", paramLabel = "UNIT", description = "linear, percent or db.")
  private String contrastUnit = "";

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private String sheet = "";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode.")
  private String encoding = "";

  @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
  private String decimal = "";

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      description = "merge or keep: whether the same report twice is one period or two.")
  private String repeats = "";

  @Option(
      names = "--trial-length",
      paramLabel = "TIME",
      description = "A period that reaches it is cut, as in 60s; 0 says that none is.")
  private String trialLength = "";

  @Option(
      names = "--exclusions",
      paramLabel = "RULES",
      description =
          "paper (the default for tCFS) or none. The next three change one rule each; 0 turns it off.")
  private String exclusions = "";

  @Option(
      names = "--contrast-range",
      paramLabel = "DB",
      description = "Drops a trial in which a duration times the rate reaches this (paper: 33.98).")
  private String contrastRange = "";

  @Option(
      names = "--skip-first",
      paramLabel = "N",
      description = "Drops the first N periods of each state in a trial (paper: 2).")
  private String skipFirst = "";

  @Option(
      names = "--min-duration",
      paramLabel = "TIME",
      description = "Keeps only longer periods (paper: 0.5s).")
  private String minDuration = "";

  @Option(
      names = "--outliers",
      paramLabel = "SIZE",
      description =
          "Drops periods this far from the participant's mean or median, such as 2.5sd or 3mad.")
  private String outliers = "";

  @Option(
      names = "--outliers-per",
      paramLabel = "SAMPLE",
      description =
          "participant (the default), or condition for limits in each of their conditions.")
  private String outliersPer = "";

  @Option(
      names = "--max-mixed",
      paramLabel = "SHARE",
      description = "Leaves out a participant with more mixed time than this, such as 50%%.")
  private String maxMixed = "";

  @Option(
      names = "--max-timeouts",
      paramLabel = "SHARE",
      description = "Leaves out a participant with more time-outs than this, such as 20%%.")
  private String maxTimeouts = "";

  @Option(
      names = "--measures",
      paramLabel = "KEYS",
      description = "The measures that the report leads with, such as clear_geomean_s,mixed_share.")
  private String measures = "";

  @Option(
      names = "--margin",
      paramLabel = "SIZE",
      description =
          "Tests whether dominance and suppression are equivalent within this, such as 10%% or 0.3s.")
  private String margin = "";

  DataOptions read() {
    DataOptions options = DataOptions.NONE.withBy(by);
    for (String pair : columns) {
      DataOptions before = options;
      options =
          new OptionValue("--column", pair)
              .readPair("state=percept", (role, name) -> before.withColumn(Role.of(role), name));
    }
    for (String pair : states) {
      options = new OptionValue("--state", pair).readPair("-2=mixed", options::withState);
    }
    where.forEach(filter -> new OptionValue("--where", filter).read(Filter::of));
    drop.forEach(rule -> new OptionValue("--drop", rule).read(DropRule::of));
    options = options.withWhere(where).withDrop(drop);
    for (Setting setting : Setting.values()) {
      DataOptions before = options;
      options =
          new OptionValue(setting.flag(), typed(setting)).read(text -> before.with(setting, text));
    }
    return options;
  }

  private String typed(Setting setting) {
    return switch (setting) {
      case SHAPE -> shape;
      case TIME_UNIT -> timeUnit;
      case FRAME_RATE -> frameRate;
      case RATE -> rate;
      case CONTRAST_UNIT -> contrastUnit;
      case SHEET -> sheet;
      case ENCODING -> encoding;
      case DECIMAL -> decimal;
      case REPEATS -> repeats;
      case TRIAL_LENGTH -> trialLength;
      case EXCLUSIONS -> exclusions;
      case CONTRAST_RANGE -> contrastRange;
      case SKIP_FIRST -> skipFirst;
      case MIN_DURATION -> minDuration;
      case MARGIN -> margin;
      case OUTLIERS -> outliers;
      case OUTLIERS_PER -> outliersPer;
      case MAX_MIXED -> maxMixed;
      case MAX_TIMEOUTS -> maxTimeouts;
      case MEASURES -> measures;
    };
  }
}
