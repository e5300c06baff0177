package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.extensions.Installed;

/** One run of the command line, with what it printed. */
record Invocation(int status, String out, String err) {
  static final ExperimentFormat FORMAT = Installed.builtIn("1.0").format();

  static Invocation of(Object... arguments) {
    return with(Installed.builtIn("1.0"), arguments);
  }

  static Invocation with(Installed installed, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Commands(new Session(installed, new Terminal(out, err, false, false)))
            .run(Stream.of(arguments).map(Object::toString).toList());
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** From arguments with spaces between them. */
  static Invocation typed(String line) {
    return of((Object[]) line.split(" "));
  }

  static Commands commands(Terminal terminal) {
    return new Commands(new Session(Installed.builtIn("1.0"), terminal));
  }

  /** Standard output, after checking that the command succeeded. */
  String done() {
    assertEquals(0, status, err);
    return out;
  }

  /** The value at a path of keys and indices. */
  JsonElement json(Object... path) {
    JsonElement value = JsonParser.parseString(done());
    for (Object step : path) {
      value =
          step instanceof Integer index
              ? value.getAsJsonArray().get(index)
              : value.getAsJsonObject().get(step.toString());
    }
    return value;
  }
}
