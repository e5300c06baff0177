package org.rivalry.importers.internal.codes;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.rivalry.common.text.Message;
import org.rivalry.data.States;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;

/** The state that the keys which are held stand for. */
public final class HeldKeys {
  private final Set<String> held = new HashSet<>();
  private final Rows rows;
  private final boolean hasSeveral;
  private final String ifNone;
  private final String ifSeveral;

  /**
   * @param targets what the keys stand for
   */
  public HeldKeys(Rows rows, Collection<String> targets) {
    Set<String> states = new HashSet<>();
    targets.forEach(target -> states.add(Meaning.parse(target).state()));
    states.remove("");
    // One key that is held while the target is seen says, when it is up, that it is not.
    boolean oneKey = states.equals(Set.of(States.DOMINANCE));
    this.rows = rows;
    hasSeveral = states.size() > 1;
    ifNone = stateOf("none", oneKey ? States.SUPPRESSION : States.MIXED);
    ifSeveral = hasSeveral ? stateOf("both", States.MIXED) : States.MIXED;
  }

  /** Tells the log what no key and several keys stand for. */
  public void announce() {
    announce("none", "No key", ifNone);
    if (hasSeveral) {
      announce("both", "More than one key", ifSeveral);
    }
  }

  /** Returns whether that changes the key. A key with no state is never held. */
  public boolean set(String key, boolean down) {
    return down && !key.isEmpty() ? held.add(key) : held.remove(key);
  }

  public void releaseAll() {
    held.clear();
  }

  public String state() {
    if (held.size() == 1) {
      return held.iterator().next();
    }
    return held.isEmpty() ? ifNone : ifSeveral;
  }

  private String stateOf(String code, String usual) {
    return Meaning.parse(CodeWords.given(rows.options(), code).orElse(usual)).state();
  }

  private void announce(String code, String subject, String state) {
    Optional<String> given = CodeWords.given(rows.options(), code);
    if (given.isEmpty()) {
      rows.log()
          .guess(
              Message.of(
                  subject + " held is " + state + ".",
                  Flags.changeWith(Flags.ANY_STATE.entry(code).placeholder("STATE"))));
    }
    rows.log().showState(code, given.orElse(state));
  }
}
