package org.rivalry.charts.results;

import static org.rivalry.charts.results.Manifest.object;
import static org.rivalry.charts.results.ResultsFolder.member;
import static org.rivalry.charts.results.ResultsFolder.text;

import com.google.gson.JsonElement;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;

/** A report's text in JSON, with its references to keys, which the window spells when it opens. */
final class SavedMessage {
  private SavedMessage() {}

  /** Text that refers to nothing is stored as "text" alone, as every release has done. */
  static Map<String, Object> block(String kind, CharSequence text) {
    Map<String, Object> block = object("kind", kind, "text", text.toString());
    if (!(json(text) instanceof String)) {
      block.put("message", json(text));
    }
    return block;
  }

  static CharSequence of(JsonElement block) {
    return block.getAsJsonObject().has("message")
        ? read(member(block, "message"))
        : text(block, "text");
  }

  static Object json(CharSequence text) {
    if (text instanceof Message.Sequence sequence) {
      return sequence.parts().stream().map(SavedMessage::json).toList();
    }
    if (text instanceof Message.Variant variant) {
      return object("terminal", json(variant.terminal()), "window", json(variant.window()));
    }
    if (text instanceof KeyRef key) {
      Map<String, Object> json = object("key", key.path(), "placeholder", key.placeholder());
      key.entry().ifPresent(entry -> json.put("entry", entry));
      key.value().ifPresent(value -> json.put("value", value));
      return json;
    }
    return text.toString();
  }

  static CharSequence read(JsonElement json) {
    if (json.isJsonArray()) {
      return Message.of(json.getAsJsonArray().asList().stream().map(SavedMessage::read).toArray());
    }
    if (!json.isJsonObject()) {
      return json.isJsonNull() ? "" : json.getAsString();
    }
    if (!json.getAsJsonObject().has("key")) {
      return Message.either(read(member(json, "terminal")), read(member(json, "window")));
    }
    return new KeyRef(
        text(json, "key"),
        Optional.of("entry").filter(json.getAsJsonObject()::has).map(key -> text(json, key)),
        Optional.of("value").filter(json.getAsJsonObject()::has).map(key -> text(json, key)),
        text(json, "placeholder"));
  }
}
