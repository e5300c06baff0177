package org.rivalry.importers.internal.r;

import java.util.Map;

/** The vectors that R saves in a short form (ALTREP), such as 1:n. */
final class Altrep {
  private Altrep() {}

  /** A form that only a package's code can expand gives nothing. */
  static RValue expand(RValue description, RValue state, Map<String, RValue> attributes) {
    RValue inner = state.item(0);
    RValue.Content content =
        switch (description.item(0).text(0)) {
          case "compact_intseq", "compact_realseq" ->
              new RValue.Numeric(
                  Math.max(0, (int) state.number(0)),
                  i -> state.number(1) + i * state.number(2),
                  false);
          case "deferred_string" -> new RValue.Text(inner.length(), inner::text);
          case "wrap_integer", "wrap_real", "wrap_logical", "wrap_string", "wrap_list" ->
              inner.content();
          default -> RValue.NULL.content();
        };
    return new RValue(content, attributes);
  }
}
