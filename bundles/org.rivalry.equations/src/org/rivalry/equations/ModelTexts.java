package org.rivalry.equations;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Model;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.models.WilsonModel;

/** The equations of any model that has them as text, to show, copy or export. */
public final class ModelTexts {
  private ModelTexts() {}

  /** For a built-in model in Java, a text that gives the same results. Empty for a plug-in's. */
  public static Optional<String> of(Model model) {
    if (!model.text().isEmpty()) {
      return Optional.of(model.text());
    }
    return model instanceof MinimalModel || model instanceof WilsonModel
        ? PublishedModel.shippedText(model.id())
        : Optional.empty();
  }

  /** The same, or else a {@link BadInputException}. */
  public static String require(Model model) {
    return of(model)
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "The model '"
                        + model.id()
                        + "' is written in Java, and has no equations as text.",
                    "See the source of its plug-in."));
  }

  /** A model's text as the start of a new one: under another id, and no longer as published. */
  public static String copy(Model model, String id) {
    return retitled(withId(require(model), id), id, model.id())
        .replaceFirst("(?m)^# The built-in model.*\\n", "")
        .replaceFirst("(?m)^reference *= *\"(?!\"\")", "$0Adapted from ");
  }

  /** A small model, whose comments tell how one is written. */
  public static String starter(String id) {
    return PublishedModel.shippedText("starter")
        .orElseThrow()
        .replace("\"starter\"", TomlText.string(id));
  }

  /** A small paradigm, whose comments tell how one is written. */
  public static String paradigmStarter(String id) {
    return withId(PublishedModel.resource("starter." + ParadigmFormat.EXTENSION).orElseThrow(), id);
  }

  /** A paradigm's text as the start of a new one, under another id and title. */
  public static String copy(TextParadigm paradigm, String id) {
    return retitled(withId(paradigm.text(), id), id, paradigm.id());
  }

  private static String retitled(String text, String id, String formerId) {
    return text.replaceFirst(
        "(?m)^title *= *\"(?!\"\").*",
        Matcher.quoteReplacement("title = " + TomlText.string(id + " (from " + formerId + ")")));
  }

  /** A paradigm's text under another id, for a file of its own. */
  public static String withId(String text, String id) {
    return text.replaceFirst(
        "(?m)^id *=.*", Matcher.quoteReplacement("id = " + TomlText.string(id)));
  }

  /** The id that suits a file's name. */
  public static String idFor(String fileName) {
    String id =
        fileName
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^A-Za-z0-9_-]+", "-")
            .replaceAll("^[-_]+|-+$", "");
    return id.isEmpty() ? "model" : id.substring(0, Math.min(id.length(), 64));
  }

  /**
   * A text with no space at the ends of its lines, and one kind of line end, as a shard keeps it.
   */
  public static String canonical(String text) {
    return text.replace("\uFEFF", "")
        .lines()
        .map(line -> line.stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Where a model was published, and how far that was checked; empty if it does not say. */
  public static String referenceOf(Model model) {
    return model instanceof PublishedModel published
        ? published.compiled().reference()
        : model instanceof TextModel typed ? typed.reference() : "";
  }
}
