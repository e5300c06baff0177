package org.rivalry.importers.internal.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;

/** Reads the variables of a MAT file of version 7.3, which is HDF5. */
final class Mat73Variables {
  private static final Pattern NUMERIC_CLASS =
      Pattern.compile("|double|single|logical|u?int\\d+|canonical empty");

  /** What an empty array costs, so that endless references to one run into the limit. */
  private static final int BYTES_PER_NODE = 1024;

  private final ImportLog log;
  private final Map<Long, Node> referred = new HashMap<>();
  private double unpacked;

  private Mat73Variables(ImportLog log) {
    this.log = log;
  }

  static Map<String, MatValue> read(byte[] bytes, ImportLog log) throws IOException {
    try (HdfFile file = HdfFile.fromBytes(bytes)) {
      if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > bytes.length) {
        throw new DamagedFileException("it is shorter than it says");
      }
      Mat73Variables reader = new Mat73Variables(log);
      if (file.getChildren().get("#refs#") instanceof Group references) {
        children(references).values().forEach(node -> reader.referred.put(node.getAddress(), node));
      }
      return reader.fields(file, 0);
    }
  }

  /** A link may lead into another file, and MATLAB writes none. */
  private static Map<String, Node> children(Group group) {
    Map<String, Node> children = new LinkedHashMap<>(group.getChildren());
    children
        .entrySet()
        .removeIf(child -> child.getKey().startsWith("#") || child.getValue().isLink());
    return children;
  }

  private Map<String, MatValue> fields(Group group, int depth) throws IOException {
    Map<String, MatValue> fields = new LinkedHashMap<>();
    for (Map.Entry<String, Node> child : children(group).entrySet()) {
      fields.put(child.getKey(), convert(child.getValue(), depth + 1));
    }
    return fields;
  }

  private MatValue convert(Node node, int depth) throws IOException {
    log.stopIfCancelled();
    if (depth > MatValue.DEEPEST) {
      throw new DamagedFileException("its variables are nested without end");
    }
    unpacked += BYTES_PER_NODE;
    Limits.checkUnpacked(unpacked);
    String className = attribute(node, "MATLAB_class");
    if (node instanceof Group group) {
      return className.matches("|struct") ? struct(group, depth) : new MatValue.Opaque(className);
    }
    Dataset data = (Dataset) node;
    if (!attribute(node, "MATLAB_empty").matches("|0") || data.isEmpty()) {
      return MatValue.Numeric.EMPTY;
    }
    unpacked +=
        Arrays.stream(data.getDimensionsAsLong())
            .asDoubleStream()
            .reduce(Math.max(Integer.BYTES, data.getDataType().getSize()), (a, b) -> a * b);
    Limits.checkUnpacked(unpacked);
    if (data.getDataType() instanceof Reference) {
      return cells(data, depth);
    }
    if (className.equals("char")) {
      return text(numeric(data));
    }
    boolean numeric =
        NUMERIC_CLASS.matcher(className).matches()
            && !data.isCompound()
            && data.getJavaType() != String.class;
    return numeric ? numeric(data) : new MatValue.Opaque(className);
  }

  /** An array of structs is a group whose fields are arrays of references with no class. */
  private MatValue struct(Group group, int depth) throws IOException {
    Map<String, MatValue> fields = fields(group, depth);
    boolean array =
        !fields.isEmpty()
            && children(group).values().stream()
                .allMatch(child -> attribute(child, "MATLAB_class").isEmpty())
            && fields.values().stream().allMatch(MatValue.Items.class::isInstance);
    if (!array) {
      return new MatValue.Fields(fields);
    }
    List<Map<String, MatValue>> structs = new ArrayList<>();
    fields.forEach(
        (name, column) -> {
          List<MatValue> items = ((MatValue.Items) column).items();
          for (int i = 0; i < items.size(); i++) {
            if (i == structs.size()) {
              structs.add(new LinkedHashMap<>());
            }
            structs.get(i).put(name, items.get(i));
          }
        });
    return new MatValue.Items(1, structs.stream().<MatValue>map(MatValue.Fields::new).toList());
  }

  private MatValue cells(Dataset data, int depth) throws IOException {
    List<MatValue> items = new ArrayList<>();
    for (long address : (long[]) data.getDataFlat()) {
      if (!referred.containsKey(address)) {
        throw new DamagedFileException("a cell refers to nothing");
      }
      items.add(convert(referred.get(address), depth + 1));
    }
    return new MatValue.Items(size(data)[0], items);
  }

  private static MatValue.Numeric numeric(Dataset data) {
    Object flat = data.getDataFlat();
    return new MatValue.Numeric(size(data), i -> ((Number) Array.get(flat, i)).doubleValue());
  }

  private static MatValue text(MatValue.Numeric codes) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < codes.rows(); row++) {
      StringBuilder text = new StringBuilder();
      for (int i = row; i < codes.length(); i += codes.rows()) {
        text.append((char) codes.at(i));
      }
      rows.add(text.toString());
    }
    return new MatValue.Text(rows);
  }

  /** HDF5 counts row by row, so its dimensions are MATLAB's in reverse. */
  private static int[] size(Dataset data) {
    int[] reversed = data.getDimensions();
    int[] size = new int[Math.max(2, reversed.length)];
    Arrays.setAll(size, i -> i < reversed.length ? reversed[reversed.length - 1 - i] : 1);
    return size;
  }

  private static String attribute(Node node, String name) {
    @Nullable Attribute attribute = node.getAttribute(name);
    Object value = attribute == null || attribute.isEmpty() ? "" : attribute.getData();
    return String.valueOf(value.getClass().isArray() ? Array.get(value, 0) : value);
  }
}
