package org.rivalry.importers.internal.shapes;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.rivalry.data.States;

/** The state that the keys which are held stand for. */
final class HeldKeys {
  private final Set<String> held = new HashSet<>();
  private final String ifNone;
  private final String ifSeveral;

  /**
   * @param targets what the keys stand for
   */
  HeldKeys(Rows rows, Collection<String> targets) {
    Set<String> states = new HashSet<>();
    targets.forEach(target -> states.add(StateCodes.Meaning.parse(target).state()));
    states.remove("");
    // One key that is held while the target is seen says, when it is up, that it is not.
    boolean oneKey = states.equals(Set.of(States.DOMINANCE));
    ifNone = stateOf(rows, "none", "No key", oneKey ? States.SUPPRESSION : States.MIXED);
    ifSeveral =
        states.size() < 2 ? States.MIXED : stateOf(rows, "both", "More than one key", States.MIXED);
  }

  /** Returns whether that changes the key. A key with no state is never held. */
  boolean set(String key, boolean down) {
    return down && !key.isEmpty() ? held.add(key) : held.remove(key);
  }

  void releaseAll() {
    held.clear();
  }

  String state() {
    if (held.size() == 1) {
      return held.iterator().next();
    }
    return held.isEmpty() ? ifNone : ifSeveral;
  }

  private static String stateOf(Rows rows, String code, String subject, String usual) {
    Optional<String> given = CodeNames.given(rows.options(), code);
    if (given.isEmpty()) {
      rows.log()
          .guess("%s held is %s. Change it with --state %s=STATE.".formatted(subject, usual, code));
    }
    rows.log().showState(code, given.orElse(usual));
    return StateCodes.Meaning.parse(given.orElse(usual)).state();
  }
}
