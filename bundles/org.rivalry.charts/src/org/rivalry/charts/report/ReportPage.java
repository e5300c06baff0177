package org.rivalry.charts.report;

import static org.rivalry.charts.table.Html.escaped;
import static org.rivalry.charts.table.Html.marked;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Table;

/** Writes a report as one HTML page that holds its figures and needs no script or network. */
final class ReportPage {
  /** A longer table is cut on the page, and whole in its file. */
  private static final int MOST_ROWS = 200;

  /** A longer table is folded, so that the figures after it stay in reach. */
  private static final int MOST_ROWS_UNFOLDED = 30;

  private static final String VERDICT = "verdict";
  private static final Set<String> KNOWN_VERDICTS = Set.of("agrees", "differs");

  /** The symbols that APA style sets in italics, where a value follows them. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?<=[ (])(?:[Ft](?=\\(\\d)|(?:p|d|M|SD)(?=(?:<sub>z</sub>)? (?:=|&[lg]t;) [-.\\d]))");

  private static final int SECTIONS_WITHOUT_CONTENTS = 3;
  private static final String STYLE =
      """
      body { font: 15px/1.5 Arial, 'Liberation Sans', Helvetica, sans-serif; color: #1a1a1a;
        background: #fff; max-width: 920px; margin: 1em auto; padding: 0 1em }
      h1 { font-size: 1.4em; line-height: 1.25; margin: 0 }
      h2 { font-size: 1.25em; margin-top: 2em; border-bottom: 1px solid #ddd }
      p { white-space: pre-line }
      a { color: #0072b2 }
      sub, sup { line-height: 0 }
      nav a { margin-right: 1em; white-space: nowrap }
      figure { margin: 0.8em 0; break-inside: avoid }
      img { max-width: 100%; height: auto }
      figcaption, caption, .note { font-size: 0.92em; text-align: left }
      .files { white-space: nowrap }
      details { margin: 1em 0 }
      summary { font-size: 0.92em; cursor: pointer }
      details.section { margin: 0; border-top: 1px solid #ddd }
      details.section > summary { font-size: 1em; font-weight: bold; padding: 0.4em 0 }
      .doubts { margin: 0.4em 0 }
      .doubts > summary { color: #8a5a00 }
      .answer { font-size: 1.2em; line-height: 1.35; margin: 0.5em 0 }
      .warning { border-left: 4px solid #e69f00; background: #fdf4e1; padding: 0.3em 0.8em;
        margin: 0.5em 0 }
      .table { overflow-x: auto; margin: 0.8em 0 }
      .table + .note { margin-top: -0.4em }
      .note { color: #555; margin: 0.4em 0 }
      section { margin-bottom: 1em }
      section:first-of-type > h2 { margin: 0.4em 0 }
      section:first-of-type > figure:first-of-type img { max-height: 42vh; object-fit: contain;
        object-position: left }
      table { border-collapse: collapse; font-size: 0.9em; border-bottom: 1px solid #1a1a1a }
      caption { padding-bottom: 0.4em; min-width: 24em }
      th { border-top: 1px solid #1a1a1a; border-bottom: 1px solid #1a1a1a; vertical-align: bottom }
      th, td { padding: 0.15em 0.7em; text-align: left }
      td { vertical-align: top }
      tbody tr:nth-child(even) { background: #f6f6f6 }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
      th.number { white-space: normal }
      .verdict { font-weight: bold; white-space: nowrap; background: #e6e6e6 }
      .agrees { background: #cfeadf; color: #00543d }
      .differs { background: #fbdcc4; color: #873c00 }
      """;

  private final Writer out;
  private final Map<String, byte[]> svgByName;

  ReportPage(Writer out, Map<String, byte[]> svgByName) {
    this.out = out;
    this.svgByName = svgByName;
  }

  void write(Report report) throws IOException {
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<title>" + escaped(Markup.plain(report.title())) + "</title>\n");
    out.write("<style>\n" + STYLE + "</style>\n</head>\n<body>\n");
    out.write("<h1>" + marked(report.title()) + "</h1>\n");
    List<Report.Section> sections = report.sections();
    writeContents(sections);
    long open = sections.stream().filter(each -> !each.heading().collapsed()).count();
    for (int i = 0; i < sections.size(); i++) {
      Report.Heading heading = sections.get(i).heading();
      String id = " id=\"section-" + i + "\"";
      String text = marked(heading.text());
      if (heading.collapsed()) {
        out.write("<details class=\"section\"" + id + ">\n<summary>" + text + "</summary>\n");
      } else {
        boolean untitled =
            text.isEmpty() || i == 0 && (open == 1 || heading.text().equals(report.title()));
        out.write("<section" + id + ">\n" + (untitled ? "" : "<h2>" + text + "</h2>\n"));
      }
      for (Report.Block block : sections.get(i).blocks()) {
        write(block);
      }
      out.write(heading.collapsed() ? "</details>\n" : "</section>\n");
    }
    out.write("</body>\n</html>\n");
  }

  private void write(Report.Block block) throws IOException {
    if (block instanceof Report.Answer answer) {
      writeParagraph("answer", answer.text());
    } else if (block instanceof Report.Paragraph paragraph) {
      writeParagraph(paragraph.warning() ? "warning" : "", paragraph.text());
    } else if (block instanceof Report.Note note) {
      writeParagraph("note", note.text());
    } else if (block instanceof Report.Doubts doubts) {
      out.write("<details class=\"doubts\">\n<summary>" + doubts.summary() + "</summary>\n");
      for (CharSequence text : doubts.texts()) {
        writeParagraph("warning", text);
      }
      out.write("</details>\n");
    } else if (block instanceof Report.Illustration illustration) {
      writeFigure(illustration.figure());
    } else if (block instanceof Report.Listing listing) {
      writeListing(listing);
    }
  }

  private void writeParagraph(String style, CharSequence text) throws IOException {
    out.write(style.isEmpty() ? "<p>" : "<p class=\"" + style + "\">");
    out.write(STATISTIC.matcher(marked(text.toString())).replaceAll("<i>$0</i>") + "</p>\n");
  }

  private void writeContents(List<Report.Section> sections) throws IOException {
    List<String> links = new ArrayList<>();
    for (int i = 0; i < sections.size(); i++) {
      Report.Heading heading = sections.get(i).heading();
      if (!heading.collapsed() && !heading.text().isEmpty()) {
        links.add("<a href=\"#section-" + i + "\">" + marked(heading.text()) + "</a>\n");
      }
    }
    if (links.size() > SECTIONS_WITHOUT_CONTENTS) {
      out.write("<nav>\n" + String.join("", links) + "</nav>\n");
    }
  }

  private void writeFigure(Figure figure) throws IOException {
    String stem = Report.FIGURES + "/" + inUrl(figure.name());
    // A quarter larger than in print, to match the page's text.
    out.write(
        "<figure>\n<img width=\""
            + figure.width() * 5 / 4
            + "\" height=\""
            + figure.height() * 5 / 4);
    out.write(
        "\" alt=\""
            + escaped(Markup.plain(figure.title()))
            + "\" src=\"data:image/svg+xml;base64,");
    out.write(Base64.getEncoder().encodeToString(svgByName.get(figure.name())));
    out.write(
        "\">\n<figcaption><b>" + sentence(figure.title()) + "</b> " + marked(figure.caption()));
    out.write(
        " <span class=\"files\">" + link(stem + ".png", "PNG") + " " + link(stem + ".svg", "SVG"));
    out.write("</span></figcaption>\n</figure>\n");
  }

  private void writeListing(Report.Listing listing) throws IOException {
    Table table = listing.table();
    String heading =
        "<b>"
            + sentence(table.title())
            + "</b> "
            + link(inUrl(table.name()) + ".csv", table.name() + ".csv");
    if (!listing.shown()) {
      out.write("<p class=\"note\">" + heading + "</p>\n");
      return;
    }
    int count = table.rows().size();
    if (count <= MOST_ROWS_UNFOLDED) {
      writeTable(table, "<caption>" + heading + "</caption>\n");
      return;
    }
    String extent =
        count > MOST_ROWS
            ? " has all " + count + " rows; the first " + MOST_ROWS + " unfold here."
            : " has " + count + " rows, which unfold here.";
    out.write("<details>\n<summary>" + heading + extent + "</summary>\n");
    writeTable(table, "");
    out.write("</details>\n");
  }

  private void writeTable(Table table, String caption) throws IOException {
    List<List<Object>> rows = table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()));
    out.write("<div class=\"table\"><table>\n" + caption + "<thead><tr>");
    List<ShownColumn> columns = ShownColumn.withValues(table);
    for (ShownColumn column : columns) {
      out.write(column.isNumeric() ? "<th class=\"number\">" : "<th>");
      out.write(marked(column.heading()) + "</th>");
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (List<Object> row : rows) {
      out.write("<tr>");
      for (ShownColumn column : columns) {
        out.write("<td" + style(column, row) + ">" + marked(column.markup(row)) + "</td>");
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table></div>\n");
  }

  private static String style(ShownColumn column, List<Object> row) {
    String text = column.text(row);
    if (column.key().equals(VERDICT) && !text.isEmpty()) {
      return " class=\"verdict" + (KNOWN_VERDICTS.contains(text) ? " " + text : "") + "\"";
    }
    return column.isNumeric() ? " class=\"number\"" : "";
  }

  private static String link(String url, String text) {
    return "<a href=\"" + url + "\">" + escaped(text) + "</a>";
  }

  private static String inUrl(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  private static String sentence(String title) {
    return marked(title)
        + (title.isEmpty() || ".?!".indexOf(title.charAt(title.length() - 1)) >= 0 ? "" : ".");
  }
}
