package org.rivalry.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Table;

class PaperReportTest {
  @Test
  void claimsThatDifferForOneReasonShareAWarning() {
    Table claims =
        Table.named("claims", "Claims")
            .column("claim", "")
            .column("paper", "")
            .column("computed", "")
            .column("verdict", "")
            .column("note", "")
            .row("Depth", 1.0, 2.0, "differs", "Its own reason.")
            .row("Shape", 3.0, 4.0, "differs", "Other files.")
            .row("Mu", 5.0, 5.0, "agrees", "Other files.")
            .row("Scale", 6.0, 7.0, "differs", "Other files.")
            .build();
    assertEquals(
        List.of(
            "Differs: Depth is 2, not 1. Its own reason.",
            "2 claims differ, as the table shows. Other files."),
        PaperReport.differences(claims));
  }
}
