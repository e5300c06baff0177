package org.rivalry.equations;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.Constraint;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;

/** The paradigms that come as text. Each is read when it is first used. */
public enum PublishedParadigm implements Paradigm {
  INTERMITTENT("intermittent", "Intermittent presentation"),
  FLASH_SUPPRESSION("flash-suppression", "Flash suppression");

  private final String id;
  private final String title;
  private volatile @Nullable TextParadigm typed;

  PublishedParadigm(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /**
   * The phases of any paradigm as text that gives the same results. Empty for a plug-in's in Java.
   */
  public static Optional<String> textOf(Paradigm paradigm) {
    return paradigm instanceof StandardParadigm
        ? shippedText(paradigm.id())
        : Optional.of(paradigm.text()).filter(text -> !text.isEmpty());
  }

  private static Optional<String> shippedText(String id) {
    return PublishedModel.resource(id + "." + ParadigmFormat.EXTENSION);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String text() {
    return typed().text();
  }

  @Override
  public List<Constraint> constraints(Roles roles) {
    return typed().constraints(roles);
  }

  @Override
  public List<Parameter> parameters(Model model) {
    return typed().parameters(model);
  }

  @Override
  public Schedule schedule(Setup setup) {
    return typed().schedule(setup);
  }

  private TextParadigm typed() {
    TextParadigm paradigm = typed;
    if (paradigm == null) {
      paradigm = ParadigmFormat.read(shippedText(id).orElseThrow()).orThrow(id);
      typed = paradigm;
    }
    return paradigm;
  }
}
