package org.rivalry.importers.internal.mat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.shapes.SheetImport;

/**
 * Reads MAT files: those of Alais et al. as they are, and others by the variables that are named.
 */
public final class MatImporter implements Importer {
  private static final int HEADER_BYTES = 128;

  @Override
  public String id() {
    return "mat";
  }

  @Override
  public String name() {
    return "MAT";
  }

  @Override
  public boolean recognises(SourceFile file) throws IOException {
    String header = new String(file.head(HEADER_BYTES), StandardCharsets.ISO_8859_1);
    return header.matches("(?s)MATLAB \\d\\.\\d MAT-file.*|.{124}(\0[\1\2]IM|[\1\2]\0MI)");
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    byte[] bytes = file.bytes();
    if (bytes.length < HEADER_BYTES) {
      throw new DamagedFileException("it ends inside its header");
    }
    boolean hdf5 = bytes[HEADER_BYTES - 3] == 2 || bytes[HEADER_BYTES - 4] == 2;
    Map<String, MatValue> variables =
        hdf5 ? Mat73Variables.read(bytes, log) : Mat5Variables.read(bytes, log);
    MatColumns columns = new MatColumns(variables);
    log.show(columns.preview(), columns.names());
    boolean chosen =
        Stream.of(Role.TIME, Role.DURATION, Role.STATE).anyMatch(options.columns()::containsKey);
    if (!chosen && AlaisLayout.fits(variables)) {
      return new AlaisLayout(variables, file, options, log).read();
    }
    return chosen
        ? SheetImport.read(columns::sheet, file, options, log)
        : SheetImport.readOneOf(
            MatProposals.of(columns.series()),
            columns.nothingChosen(),
            columns::sheet,
            file,
            options,
            log);
  }
}
