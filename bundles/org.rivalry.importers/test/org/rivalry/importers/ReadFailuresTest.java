package org.rivalry.importers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rivalry.importers.Lab.assertHolds;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;

/** Who is blamed when reading fails. */
class ReadFailuresTest {
  @Test
  void anUnknownExceptionIsTheProductsFault() {
    for (Throwable failure : List.of(new IllegalStateException(), new StackOverflowError())) {
      String message = ReadFailures.explain(failure, "MAT").getMessage();
      assertHolds(message, "fault of the product", "ReadFailuresTest");
      assertFalse(message.contains("damaged"), message);
    }
  }

  @Test
  void onlyEvidenceOfDamageIsCalledDamage() {
    assertHolds(ReadFailures.explain(new ZipException("bad sum"), "").getMessage(), "is damaged");
    String message = ReadFailures.explain(new IOException("Input/output error"), "").getMessage();
    assertHolds(message, "could not be read (Input/output error)");
    assertFalse(message.contains("damaged"), message);
  }
}
