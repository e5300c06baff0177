package org.rivalry.charts.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.render.FigureJson;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;

/**
 * A user's edits, as they enter a results folder.
 *
 * @param everyTask whether all that the experiment asks for was done, so that no chart should lack
 * @param warnings takes a sentence for each edit that cannot be made
 */
public record EditedFigures(FigureEdits edits, boolean everyTask, Consumer<String> warnings) {
  static final EditedFigures NONE = new EditedFigures(FigureEdits.NONE, false, text -> {});

  /** The last section of a report: the figures made of its charts, and what could not be done. */
  Report sectionFor(List<Figure> drawn) {
    List<Figure> composed = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (String name : edits.composed()) {
      try {
        composed.add(edits.compose(name, drawn));
      } catch (BadInputException e) {
        if (everyTask) {
          faults.add(e.problem() + " " + e.remedy());
        }
      }
    }
    for (List<Figure> figures : List.of(drawn, composed)) {
      figures.forEach(figure -> faults.addAll(edits.of(figure.name()).lapsedIn(figure)));
    }
    faults.forEach(warnings);
    Report.Builder section = Report.titled("");
    if (!composed.isEmpty() || !faults.isEmpty()) {
      section.section("Your figures");
    }
    faults.forEach(fault -> section.warning(Markup.literal(fault)));
    composed.forEach(section::figure);
    return section.build();
  }

  Report applyTo(Report report) {
    return report.withFigures(edits::applyTo);
  }

  /**
   * Adds to a written report the edits themselves, and a PDF of each edited figure. Its description
   * is put back as it came, so that the window can make other edits on it.
   */
  void addFiles(List<Figure> figures, Path folder) throws IOException {
    if (edits.equals(FigureEdits.NONE)) {
      return;
    }
    AtomicFile.writeText(
        EditsFile.beside(folder.resolve(Manifest.EXPERIMENT)),
        out -> out.write(EditsFile.text(edits)));
    Path pictures = folder.resolve(Report.FIGURES);
    for (Figure figure : figures) {
      if (!edits.of(figure.name()).equals(FigureEdit.NONE)) {
        FigureJson.write(figure, pictures);
        FigureFormat.PDF.write(edits.applyTo(figure), pictures.resolve(figure.name() + ".pdf"));
      }
    }
  }
}
