package org.rivalry.importers;

import java.util.Map;
import java.util.TreeMap;

/** Writes the least that makes an xlsx file. */
final class Workbooks {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Sheets named S1, S2 and so on, each from lines of cells with commas between. */
  static byte[] of(String... sheets) {
    return Lab.zip(parts(sheets));
  }

  static Map<String, byte[]> parts(String... sheets) {
    Map<String, byte[]> parts = new TreeMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
      links.append(
          "<Relationship Id='r"
              + i
              + "' Type='"
              + RELATIONS
              + "/worksheet' Target='worksheets/sheet"
              + i
              + ".xml'/>");
      parts.put("xl/worksheets/sheet" + i + ".xml", Lab.utf8(sheet(sheets[i - 1])));
    }
    parts.put(
        "[Content_Types].xml",
        Lab.utf8(
            "<Types xmlns='"
                + PACKAGE
                + "content-types'><Override PartName='/xl/workbook.xml' ContentType='"
                + TYPES
                + "sheet.main+xml'/></Types>"));
    parts.put(
        "xl/workbook.xml",
        Lab.utf8(
            "<workbook xmlns='"
                + MAIN
                + "' xmlns:r='"
                + RELATIONS
                + "'><sheets>"
                + list
                + "</sheets></workbook>"));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        Lab.utf8(
            "<Relationships xmlns='" + PACKAGE + "relationships'>" + links + "</Relationships>"));
    return parts;
  }

  private static String sheet(String table) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    int row = 0;
    for (String line : table.lines().toList()) {
      xml.append("<row r='" + ++row + "'>");
      char column = 'A';
      for (String cell : line.split(",")) {
        String start = "<c r='" + column++ + row + "'";
        xml.append(
            cell.matches("-?[\\d.]+")
                ? start + "><v>" + cell + "</v></c>"
                : start + " t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
