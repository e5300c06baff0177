package org.rivalry.cli;

import java.io.IOException;
import java.util.List;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Paradigm;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.equations.PublishedParadigm;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.task.Request;

/** {@code rivalry paradigm}. */
final class ParadigmCommand implements Command {
  private static final String LIST = "list";

  @Override
  public String help() {
    return """
        Lists the paradigms, and shows their phases.
        To change a paradigm, show it into a .paradigm file, edit that, and give it to --paradigm.

        rivalry paradigm show tcfs --out uneven.paradigm
        rivalry simulate --paradigm uneven.paradigm
        """;
  }

  @Override
  public List<Operand> operands() {
    return List.of(
        new Operand("ACTION", "0..1", "list (the default) or show."),
        new Operand("ID|FILE", "0..1", "A paradigm's id, or a .paradigm file to check."));
  }

  @Override
  public List<Key<?>> options() {
    return List.of(ModelCommand.OUT, ModelCommand.OVERWRITE);
  }

  @Override
  public void run(Arguments arguments, Session session) throws IOException {
    String action = arguments.action(List.of(LIST, "show"));
    String subject = arguments.subject("paradigm", action);
    if (!action.equals(LIST)) {
      ModelCommand.deliver(shown(subject, arguments, session), arguments, session);
      return;
    }
    arguments.allowOnly(List.of(), options(), "paradigm list");
    TextTable.write(
        "Paradigms",
        session.catalogue().paradigms().stream()
            .map(each -> List.of(each.id(), each.title()))
            .toList(),
        session.out());
  }

  /** A file is checked too, and a copy gets the id that suits its own file. */
  private static String shown(String subject, Arguments arguments, Session session) {
    if (ParadigmFormat.isPath(subject)) {
      ModelCommand.tell(
          ParadigmFormat.read(ParadigmFormat.textOf(Request.path(subject))).problems(),
          subject,
          session);
    }
    Paradigm paradigm = new ModelLookup(session.catalogue()).paradigm(subject);
    String text =
        PublishedParadigm.textOf(paradigm)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "",
                        "The paradigm '"
                            + paradigm.id()
                            + "' is written in Java, and has no phases as text.",
                        "See the source of its plug-in."));
    return ModelCommand.idOfCopy(arguments).map(id -> ModelTexts.withId(text, id)).orElse(text);
  }
}
