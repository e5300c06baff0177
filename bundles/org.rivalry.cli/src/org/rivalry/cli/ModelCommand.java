package org.rivalry.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.xpp.OdeExport;
import org.rivalry.equations.xpp.OdeImport;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.OptionValue;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Request;

/** {@code rivalry model}. */
final class ModelCommand implements Command {
  private static final Key<String> LEAD =
      text(
          "lead",
          "FORMULA",
          "",
          "For import: what is above 0 while the target is seen, as in u2-u1.");
  private static final Key<String> STIMULUS =
      text(
          "stimulus",
          "PARAMETER",
          "",
          "For import: the target's input, which the contrast then moves.");
  private static final Key<String> MASK =
      text("mask", "PARAMETER", "", "For import: the mask's input.");
  private static final Key<String> TIME_UNIT =
      text("time_unit", "TIME", "1ms", "For import: how long one unit of the file's time is.");
  static final Key<String> OUT =
      text("out", "FILE", "", "Writes a new file, in place of standard output.");
  static final Key<Boolean> OVERWRITE =
      new Key<>("overwrite", "Overwrite", ValueTypes.SWITCH, false, "Lets --out replace a file.");
  private static final Key<List<String>> SET =
      RequestReader.setOption(
          "For export: sets a parameter. The contrast is steady unless gamma is set.");

  private static final List<String> ACTIONS = List.of("list", "show", "import", "export");

  @Override
  public String help() {
    return """
        Lists the models, shows their equations, and converts XPPAUT's files.
        To change a model, show it into a .model file, edit that, and give it to --model.
        rivalry model show shpiro2007 --out mine.model
        rivalry model import wc.ode --lead "v2-v3" --stimulus I2 --out wc.model
        rivalry model export minimal --set gamma=4.2dB/s --out minimal.ode
        """;
  }

  @Override
  public List<Operand> operands() {
    return List.of(
        new Operand("ACTION", "0..1", "list (the default), show, import or export."),
        new Operand("ID|FILE", "0..1", "A model's id or .model file; for import, an .ode file."));
  }

  @Override
  public List<Key<?>> options() {
    return List.of(LEAD, STIMULUS, MASK, TIME_UNIT, SET, OUT, OVERWRITE);
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    String action = arguments.action(ACTIONS);
    String subject = arguments.subject("model", action);
    arguments.allowOnly(optionsOf(action), options(), "model " + action);
    switch (action) {
      case "show" -> deliver(shown(subject, arguments, session), arguments, session);
      case "import" -> convert(Request.path(subject), arguments, session);
      case "export" ->
          deliver(OdeExport.of(setup(subject, arguments, session)), arguments, session);
      default ->
          TextTable.write(
              "Models",
              session.catalogue().models().stream()
                  .map(each -> List.of(each.id(), each.title()))
                  .toList(),
              session.out());
    }
  }

  /** A file is checked too, and a copy of a model gets the id that suits its own file. */
  private static String shown(String subject, Arguments arguments, Session session) {
    if (ModelFile.isPath(subject) && !subject.endsWith(".ode")) {
      tell(ModelFormat.read(ModelFile.textOf(Request.path(subject))).problems(), subject, session);
    }
    Model model = new ModelLookup(session.catalogue()).find(subject);
    String text = ModelTexts.require(model);
    return idOfCopy(arguments)
        .filter(id -> !id.equals(model.id()))
        .map(id -> ModelTexts.copy(model, id))
        .orElse(text);
  }

  /** The id that suits the file which is to be written, if one is. */
  static Optional<String> idOfCopy(Arguments arguments) {
    return arguments.typed(OUT).stream()
        .findFirst()
        .filter(out -> !out.isEmpty())
        .map(out -> ModelTexts.idFor(String.valueOf(Request.path(out).getFileName())));
  }

  private static List<Key<?>> optionsOf(String action) {
    return switch (action) {
      case "show" -> List.of(OUT, OVERWRITE);
      case "import" -> List.of(LEAD, STIMULUS, MASK, TIME_UNIT, OUT, OVERWRITE);
      case "export" -> List.of(SET, OUT, OVERWRITE);
      default -> List.of();
    };
  }

  private static void convert(Path file, Arguments arguments, Session session) throws IOException {
    String text = ModelFile.textOf(file);
    if (value(LEAD, arguments).isBlank()) {
      throw new BadInputException(
          "",
          "An .ode file does not say which image is seen.",
          "Add --lead with the target's activity less the mask's, as in --lead \"u2-u1\".");
    }
    Path named = value(OUT, arguments).isEmpty() ? file : Request.path(value(OUT, arguments));
    OdeImport.Conversion conversion =
        OdeImport.of(
            text,
            new OdeImport.Choices(
                ModelTexts.idFor(String.valueOf(named.getFileName())),
                value(LEAD, arguments),
                value(STIMULUS, arguments),
                value(MASK, arguments),
                value(TIME_UNIT, arguments)));
    tell(conversion.problems(), file.toString(), session);
    deliver(conversion.text().orElseThrow(), arguments, session);
    conversion.notes().forEach(session.terminal()::note);
  }

  private static Setup setup(String subject, Arguments arguments, Session session) {
    Setup setup =
        Setup.of(new ModelLookup(session.catalogue()).find(subject), StandardParadigm.TCFS)
            .withRate(0);
    for (String pair : arguments.typed(SET)) {
      Setup before = setup;
      setup =
          new OptionValue(SET.option(), pair)
              .readPair(
                  "a=3.5", (id, value) -> before.with(id, Quantities.value(before, id, value)));
    }
    return setup;
  }

  /** Tells of every problem, and throws the last error. */
  static void tell(List<Problem> problems, String file, Session session) {
    Optional<Problem> last = problems.stream().filter(Problem::isError).reduce((a, b) -> b);
    for (Problem problem : problems) {
      String message = problem.describeIn(file);
      if (!problem.isError()) {
        session.terminal().warn(message);
      } else if (!last.equals(Optional.of(problem))) {
        session.terminal().fault(message);
      }
    }
    if (last.isPresent()) {
      throw last.get().asException(file);
    }
  }

  static void deliver(String text, Arguments arguments, Session session) throws IOException {
    if (value(OUT, arguments).isEmpty()) {
      session.out().write(text);
      return;
    }
    Path file = Request.path(value(OUT, arguments));
    boolean replaces = arguments.typed(OVERWRITE).contains("true");
    if (!replaces
        && Files.isRegularFile(file)
        && Files.size(file) > 0
        && !Arrays.equals(head(file, text), text.getBytes(StandardCharsets.UTF_8))) {
      throw new BadInputException(
          file.toString(),
          "This file exists already, and was left as it is.",
          "Choose another name, or add --overwrite.");
    }
    AtomicFile.writeText(file, out -> out.write(text));
    session.terminal().note("Wrote " + file);
  }

  private static byte[] head(Path file, String text) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(4 * text.length() + 1);
    }
  }

  private static String value(Key<String> key, Arguments arguments) {
    return arguments.typed(key).stream().findFirst().orElse(key.fallback());
  }

  private static Key<String> text(String name, String placeholder, String fallback, String help) {
    return new Key<>(
        name, name, ValueTypes.text(placeholder, text -> text, text -> text), fallback, help);
  }
}
