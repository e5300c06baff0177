package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Table;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.task.Output;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.Plugin;
import org.rivalry.extensions.PluginFolders;
import org.rivalry.extensions.PluginJar;
import org.rivalry.importers.Importer;

/** {@code rivalry plugins}. */
final class PluginsCommand implements Command {
  private static final List<String> ACTIONS = List.of("list", "install", "remove");

  @Override
  public String help() {
    return """
        Lists, installs and removes plug-ins, and says why one did not load.
        A plug-in is installed for you alone, and runs with your rights.
        rivalry plugins
        rivalry plugins install laing-chow.jar
        rivalry plugins remove org.example.laingchow
        """;
  }

  @Override
  public List<Operand> operands() {
    return List.of(
        new Operand("ACTION", "0..1", "list (the default), install or remove."),
        new Operand("JAR|ID", "0..1", "The jar to install, or the id of the plug-in to remove."));
  }

  @Override
  public List<Key<?>> options() {
    return List.of(Output.FORMAT);
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    String chosen = arguments.action(ACTIONS);
    String subject = arguments.subject("plugins", chosen);
    PluginFolders folders = PluginFolders.ofProcess();
    switch (chosen) {
      case "install" -> install(subject, folders, session);
      case "remove" -> {
        for (Path file : folders.remove(subject)) {
          session.out().write("Removed " + file + "\n");
        }
      }
      default -> list(folders, arguments, session);
    }
  }

  private static void install(String subject, PluginFolders folders, Session session)
      throws IOException {
    PluginJar jar = PluginJar.read(Path.of(subject));
    Optional<String> lack = Installed.vet(jar);
    PluginJar copy = folders.install(jar);
    session
        .out()
        .write("Installed " + copy.id() + " " + copy.version() + " as " + copy.file() + "\n");
    session.out().flush();
    lack.ifPresent(why -> session.terminal().warn("The plug-in will not load yet. " + why));
    session
        .terminal()
        .note(
            "It runs with your rights from the next command on. 'rivalry plugins' shows what it adds.");
  }

  private static void list(PluginFolders folders, Arguments arguments, Session session)
      throws IOException {
    Installed installed = session.installed();
    Map<String, Object> all = new LinkedHashMap<>(ids(installed));
    all.put("plugins", table(installed));
    all.put("folders", List.of(folders.own().toString(), folders.shared().toString()));
    ValueType.Context context =
        new ValueType.Context(
            Experiment.standard(session.catalogue()).setup(), session.catalogue());
    session
        .output(arguments.read(Output.FORMAT, Optional.empty(), context))
        .print(out -> describe(installed, folders, out), () -> table(installed), () -> all);
  }

  private static void describe(Installed installed, PluginFolders folders, Writer out)
      throws IOException {
    if (installed.plugins().isEmpty()) {
      out.write("No plug-ins are installed. 'rivalry plugins install JAR' adds one.\n");
    }
    for (Plugin plugin : installed.plugins()) {
      List<String> lines = new ArrayList<>();
      lines.add((plugin.id() + " " + plugin.version()).strip() + ": " + plugin.state().id());
      lines.add("  File     " + plugin.file());
      if (!plugin.offers().isEmpty()) {
        lines.add("  Adds     " + String.join(", ", plugin.offers()));
      }
      plugin.problems().forEach(problem -> lines.add("  Problem  " + problem));
      for (String line : lines) {
        out.write(line.replaceAll("\\p{Cc}", " ") + "\n");
      }
    }
    List<List<String>> rows = new ArrayList<>();
    ids(installed).forEach((kind, ids) -> rows.add(List.of(kind, String.join(", ", ids))));
    TextTable.write("Available", rows, out);
    TextTable.write(
        "Folders",
        List.of(
            List.of("yours", folders.own().toString()),
            List.of("all users'", folders.shared().toString())),
        out);
  }

  private static Map<String, List<String>> ids(Installed installed) {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    ids.put("models", installed.catalogue().models().stream().map(Model::id).toList());
    ids.put("paradigms", installed.catalogue().paradigms().stream().map(Paradigm::id).toList());
    ids.put("importers", installed.importers().installed().stream().map(Importer::id).toList());
    ids.put("analyses", installed.analyses().stream().map(Analysis::id).toList());
    return ids;
  }

  private static Table table(Installed installed) {
    Table.Builder table =
        Table.named("plugins", "Plug-ins")
            .column("id", "Id")
            .column("version", "Version")
            .column("name", "Name")
            .column("state", "State")
            .column("adds", "Adds")
            .column("problems", "Problems")
            .column("file", "File");
    for (Plugin plugin : installed.plugins()) {
      table.row(
          plugin.id(),
          plugin.version(),
          plugin.name(),
          plugin.state().id(),
          String.join(", ", plugin.offers()),
          String.join(" ", plugin.problems()),
          plugin.file().toString());
    }
    return table.build();
  }
}
