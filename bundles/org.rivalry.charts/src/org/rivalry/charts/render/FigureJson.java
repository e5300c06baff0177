package org.rivalry.charts.render;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Marks;
import org.rivalry.common.io.AtomicFile;

/**
 * Keeps a figure's description beside its picture, so that the window can zoom it and export it
 * anew. The layout is that of the records and is no promise: a reader falls back on the picture.
 */
public final class FigureJson {
  private static final long MOST_BYTES = 100 << 20;
  private static final String KIND = "kind";

  private static final JsonSerializer<Marks> WRITE_MARKS =
      (marks, type, context) -> {
        JsonObject json = context.serialize(marks, marks.getClass()).getAsJsonObject();
        json.addProperty(KIND, marks.getClass().getSimpleName());
        return json;
      };

  private static final JsonDeserializer<Marks> READ_MARKS =
      (json, type, context) -> {
        String kind = json.getAsJsonObject().get(KIND).getAsString();
        for (Class<?> each : Marks.class.getPermittedSubclasses()) {
          if (each.getSimpleName().equals(kind)) {
            return context.deserialize(json, each);
          }
        }
        throw new JsonParseException(kind);
      };

  private static final JsonSerializer<Optional<Object>> WRITE_OPTIONAL =
      (value, type, context) -> context.serialize(value.stream().toList());

  private static final JsonDeserializer<Optional<Object>> READ_OPTIONAL =
      (json, type, context) ->
          json.getAsJsonArray().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  context.deserialize(
                      json.getAsJsonArray().get(0),
                      ((ParameterizedType) type).getActualTypeArguments()[0]));

  /** Sorted, because a set's own order changes from one start to the next. */
  private static final JsonSerializer<Set<Object>> WRITE_SET =
      (set, type, context) ->
          context.serialize(set.stream().map(Object::toString).sorted().toList());

  private static final JsonSerializer<Map<Object, Object>> WRITE_MAP =
      (map, type, context) -> {
        JsonObject json = new JsonObject();
        new TreeMap<>(map)
            .forEach((key, value) -> json.add(key.toString(), context.serialize(value)));
        return json;
      };

  private static final Gson GSON =
      new GsonBuilder()
          .serializeSpecialFloatingPointValues()
          .registerTypeAdapter(Marks.class, WRITE_MARKS)
          .registerTypeAdapter(Marks.class, READ_MARKS)
          .registerTypeAdapter(Optional.class, WRITE_OPTIONAL)
          .registerTypeAdapter(Optional.class, READ_OPTIONAL)
          .registerTypeAdapter(Set.class, WRITE_SET)
          .registerTypeAdapter(Map.class, WRITE_MAP)
          .create();

  private FigureJson() {}

  /** Writes the description of the figure whose picture is, or will be, in a folder. */
  public static void write(Figure figure, Path folder) throws IOException {
    String json = GSON.toJson(figure);
    AtomicFile.writeText(folder.resolve(figure.name() + ".json"), out -> out.write(json));
  }

  /** The figure that a picture shows; empty if its description is missing or cannot be used. */
  public static Optional<Figure> beside(Path picture) {
    Path file =
        picture.resolveSibling(picture.getFileName().toString().replaceFirst("\\.\\w+$", ".json"));
    try (Reader in = Files.newBufferedReader(file)) {
      return Files.size(file) > MOST_BYTES
          ? Optional.empty()
          : Optional.of(GSON.fromJson(in, Figure.class));
    } catch (IOException | RuntimeException e) {
      // Gson reports a record that refuses its values with a plain RuntimeException.
      return Optional.empty();
    }
  }
}
