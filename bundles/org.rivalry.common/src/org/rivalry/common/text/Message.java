package org.rivalry.common.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;

/**
 * Text that may refer to keys, which each front end spells its own way.
 *
 * <p>As characters, and so in any string made from it, it is spelt for the command line. The
 * references are objects and not markup, so no text can be taken for one. They last as long as the
 * message is passed on as a {@link CharSequence}.
 */
public sealed interface Message extends CharSequence
    permits KeyRef, Message.Literal, Message.Sequence, Message.Variant {
  Message EMPTY = new Literal("");

  /** The parts, one after the other. What is not a message stands as its string. */
  static Message of(Object... parts) {
    List<Message> all =
        Stream.of(parts)
            .map(part -> part instanceof Message message ? message : new Literal(part.toString()))
            .toList();
    return all.size() == 1 ? all.get(0) : new Sequence(all);
  }

  /** Puts one argument in the place of each {@code %s}. Nothing else in the template is special. */
  static Message format(String template, Object... arguments) {
    String[] texts = template.split("%s", -1);
    if (texts.length != arguments.length + 1) {
      throw new IllegalArgumentException(arguments.length + " arguments for: " + template);
    }
    List<Object> parts = new ArrayList<>(List.of(texts[0]));
    for (int i = 0; i < arguments.length; i++) {
      parts.addAll(List.of(arguments[i], texts[i + 1]));
    }
    return of(parts.toArray());
  }

  static Message join(CharSequence separator, List<? extends CharSequence> items) {
    return of(items.stream().flatMap(item -> Stream.of(separator, item)).skip(1).toArray());
  }

  /** Keys that are given together: one command line, or controls joined by "and". */
  static Message keys(List<KeyRef> keys) {
    return join(either(" ", " and "), keys);
  }

  /** Words that differ between the front ends. */
  static Message either(CharSequence terminal, CharSequence window) {
    return new Variant(of(terminal), of(window));
  }

  /** A hint that the window leaves out. */
  static Message terminalOnly(Object... parts) {
    return either(of(parts), EMPTY);
  }

  /** A fault's place, problem and remedy. */
  static Message describe(BadInputException fault) {
    return of(fault.placeText(), fault.place().isEmpty() ? "" : ": ", advice(fault));
  }

  /** A fault's problem and remedy, for where its place is plain to see. */
  static Message advice(BadInputException fault) {
    return of(fault.problemText(), " ", fault.remedyText());
  }

  /** The same with each literal part changed, as when it is escaped. References stay. */
  default Message mapped(UnaryOperator<String> change) {
    if (this instanceof Sequence sequence) {
      return new Sequence(sequence.parts().stream().map(part -> part.mapped(change)).toList());
    }
    if (this instanceof Variant variant) {
      return new Variant(variant.terminal().mapped(change), variant.window().mapped(change));
    }
    return this instanceof Literal literal ? new Literal(change.apply(literal.text())) : this;
  }

  /** Its text in the window, which spells each reference as given. */
  String inWindow(Function<KeyRef, String> spelling);

  @Override
  default int length() {
    return toString().length();
  }

  @Override
  default char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  default CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  /** Text that is the same everywhere. */
  record Literal(String text) implements Message {
    @Override
    public String inWindow(Function<KeyRef, String> spelling) {
      return text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Messages, one after the other. */
  record Sequence(List<Message> parts) implements Message {
    @Override
    public String inWindow(Function<KeyRef, String> spelling) {
      return parts.stream().map(part -> part.inWindow(spelling)).collect(Collectors.joining());
    }

    @Override
    public String toString() {
      return String.join("", parts);
    }
  }

  /** One message for the command line and files, and another for the window. */
  record Variant(Message terminal, Message window) implements Message {
    @Override
    public String inWindow(Function<KeyRef, String> spelling) {
      return window.inWindow(spelling);
    }

    @Override
    public String toString() {
      return terminal.toString();
    }
  }
}
