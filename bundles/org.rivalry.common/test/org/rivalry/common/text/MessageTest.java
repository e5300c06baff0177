package org.rivalry.common.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;

class MessageTest {
  private static final KeyRef STATE = KeyRef.to("data.columns").entry("state");

  private static String inWindow(Message message) {
    return message.inWindow(key -> "<" + key.path() + ">");
  }

  @Test
  void theCommandLineSpellsAKeyAsItIsTyped() {
    assertEquals("--trial-length", KeyRef.to("data.trial_length").toString());
    assertEquals("--column state=NAME", STATE.placeholder("NAME").toString());
    assertEquals("--column state=", STATE.value("").toString());
    assertEquals("--column 'state=Kim'\\''s $key'", STATE.value("Kim's $key").toString());
    assertEquals("--where 'a!=b'", KeyRef.to("data.where").value("a!=b").toString());
    assertEquals("--sheet ''", KeyRef.to("data.sheet").value("").toString());
  }

  @Test
  void eachFrontEndGetsItsOwnWords() {
    Message message =
        Message.format(
            "Give %s%s.%s",
            Message.keys(List.of(STATE.value("x"), KeyRef.to("data.shape").value("keys"))),
            Message.terminalOnly(" next time"),
            Message.either("", " It is below."));
    assertEquals("Give --column state=x --shape keys next time.", message.toString());
    assertEquals("Give <data.columns> and <data.shape>. It is below.", inWindow(message));
  }

  @Test
  void usersTextIsNeverTakenForAReference() {
    String name = "%s " + STATE.value("x");
    assertEquals("No %s --column state=x, 5%.", inWindow(Message.format("No %s, 5%.", name)));
    assertThrows(IllegalArgumentException.class, () -> Message.format("%s %s", name));
  }

  @Test
  void aFaultKeepsItsReferencesAndGivesPlainText() {
    BadInputException fault =
        new BadInputException("", "No state.", Message.of("Give ", STATE.value("x"), "."))
            .at("a.csv");
    assertEquals("Give --column state=x.", fault.remedy());
    assertEquals("a.csv: No state. Give --column state=x.", fault.getMessage());
    assertEquals("a.csv: No state. Give <data.columns>.", inWindow(Message.describe(fault)));
  }
}
