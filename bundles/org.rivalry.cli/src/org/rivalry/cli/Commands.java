package org.rivalry.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.extensions.Installed;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Finds the command that some arguments name, and runs it. */
@CommandLine.Command(
    name = "rivalry",
    customSynopsis = {
      "rivalry COMMAND [OPTIONS]",
      "       rivalry [FOLDER or FILE]     opens the workbench"
    },
    description = "%nModels of perceptual suppression and breakthrough in visual rivalry.%n",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "'rivalry COMMAND --help' describes a command. Start with 'rivalry reproduce'.",
      "Exit status: 0 done, 2 bad usage or input, 1 anything else."
    })
final class Commands {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  private boolean help;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Shows a stack trace on failure.")
  private boolean debug;

  @Option(names = "--version", versionHelp = true, description = "Shows the version.")
  private boolean version;

  private final Session session;
  private final Map<String, Supplier<Command>> commands = new LinkedHashMap<>();

  Commands(Session session) {
    this.session = session;
    // The start scripts list these names too, to tell a command from a folder to open.
    commands.put("reproduce", ReproduceCommand::new);
    commands.put("init", InitCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("simulate", SimulateCommand::new);
    commands.put("theory", TheoryCommand::new);
    commands.put("regimes", RegimesCommand::new);
    commands.put("sweep", SweepCommand::new);
    commands.put("merge", MergeCommand::new);
    commands.put("plan", PlanCommand::new);
    commands.put("sensitivity", SensitivityCommand::new);
    commands.put("levelt", LeveltCommand::new);
    commands.put("analyze", AnalyzeCommand::new);
    commands.put("fit", FitCommand::new);
    commands.put("compute", ComputeCommand::new);
    commands.put("plugins", PluginsCommand::new);
  }

  Set<String> names() {
    return commands.keySet();
  }

  /** Returns the exit status, and throws nothing. */
  int run(List<String> arguments) {
    try {
      int status = dispatch(arguments);
      session.out().flush();
      return status;
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError e) {
      return ExitReport.tell(e, session.terminal(), arguments.contains("--debug"));
    } finally {
      session.terminal().clearProgress();
    }
  }

  private int dispatch(List<String> given) throws IOException {
    List<String> arguments = given;
    if (given.isEmpty() || given.get(0).equals("help")) {
      arguments = Stream.concat(given.stream().skip(1).limit(1), Stream.of("--help")).toList();
    }
    String first = arguments.get(0);
    if (!first.startsWith("-") && !commands.containsKey(first)) {
      throw new BadInputException(
          "",
          "There is no command, file or folder '" + first + "'.",
          Spelling.suggest(first, names()));
    }
    ParseResult parsed = parser(first).parseArgs(arguments.toArray(String[]::new));
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (version) {
      session
          .out()
          .write(
              "Rivalry Workbench " + session.installed().versions().get(Installed.PRODUCT) + "\n");
      return DONE;
    }
    if (!help && last.commandSpec().userObject() instanceof Command command) {
      if (!(command instanceof PluginsCommand)) {
        session.installed().warnings().forEach(session.terminal()::warn);
      }
      return command.run(session);
    }
    session
        .out()
        .write(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    return DONE;
  }

  /** Describing a command to picocli is slow, so only the one that is named is described. */
  CommandLine parser(String first) {
    CommandLine parser = new CommandLine(this);
    commands.forEach(
        (name, command) -> {
          if (name.equals(first) || !commands.containsKey(first)) {
            CommandLine described = new CommandLine(command.get());
            described
                .getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%n")
                .footerHeading("%nExamples:%n");
            parser.addSubcommand(name, described);
          }
        });
    return parser.setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(22);
  }
}
