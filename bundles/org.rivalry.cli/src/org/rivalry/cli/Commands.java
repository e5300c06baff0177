package org.rivalry.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.experiment.task.Task;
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
  private final Map<String, Command> commands;

  Commands(Session session) {
    this.session = session;
    commands = all(session.installed().tasks());
  }

  static Map<String, Command> all(List<Task<?, ?>> tasks) {
    Map<String, Command> all = new LinkedHashMap<>();
    all.put("init", new InitCommand());
    all.put("run", new RunCommand());
    tasks.forEach(task -> all.put(task.usage().id(), new TaskCommand<>(task)));
    all.put("compute", new ComputeCommand());
    all.put("model", new ModelCommand());
    all.put("paradigm", new ParadigmCommand());
    all.put("plugins", new PluginsCommand());
    return all;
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
      return ExitReport.DONE;
    }
    @Nullable Command command = commands.get(last.commandSpec().name());
    if (!help && command != null) {
      if (!(command instanceof PluginsCommand)) {
        session.installed().warnings().forEach(session.terminal()::warn);
      }
      command.run(CommandSyntax.arguments(last), session);
      return session.terminal().hasFaulted() ? ExitReport.BAD_INPUT : ExitReport.DONE;
    }
    session
        .out()
        .write(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    return ExitReport.DONE;
  }

  /** Describing a command to picocli is slow, so only the one that is named is described. */
  CommandLine parser(String first) {
    CommandLine parser = new CommandLine(this);
    commands.forEach(
        (name, command) -> {
          if (name.equals(first) || !commands.containsKey(first)) {
            parser.addSubcommand(name, new CommandLine(CommandSyntax.of(command)));
          }
        });
    return parser.setExpandAtFiles(false).setUsageHelpLongOptionsMaxWidth(22);
  }
}
