package org.rivalry.launcher;

/**
 * Tells a start script whether its first argument, which names a file or a folder, is to be opened
 * in the window: a command of the same name wins. The script must know before it starts Java, as
 * the two need different options.
 */
public final class TriageMain {
  private static final int WINDOW = 0;
  private static final int COMMAND = 3;

  private TriageMain() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    String word = arguments[0];
    boolean isCommand =
        word.startsWith("-") || word.matches("[a-z]+") && PlainCommands.isCommand(word);
    System.exit(isCommand ? COMMAND : WINDOW);
  }
}
