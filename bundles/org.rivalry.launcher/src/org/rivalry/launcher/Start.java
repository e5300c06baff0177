package org.rivalry.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.Consumer;

/** One way to run the installation. */
@FunctionalInterface
interface Start {
  int FAILED = 1;

  /** Returns the exit status. */
  int run(UserFolders user, Installation installation)
      throws IOException, ReflectiveOperationException;

  /**
   * Returns the exit status, or says why the program could not run.
   *
   * @param alert is told what standard error is told
   */
  static int attempt(String[] arguments, Start start, Consumer<String> alert) {
    String remedy =
        "Check the folders that the variables RIVALRY_CACHE, RIVALRY_PLUGINS and RIVALRY_WORKSPACE name.";
    try {
      UserFolders user = UserFolders.ofProcess();
      remedy =
          "Delete the folder "
              + user.cache()
              + ", which only speeds up the start. If that does not help, install Rivalry Workbench again.";
      return start.run(user, Installation.find(user));
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      Throwable cause = e instanceof InvocationTargetException call ? call.getTargetException() : e;
      System.err.println("rivalry: the program could not run: " + cause + "\n" + remedy);
      if (List.of(arguments).contains("--debug")) {
        cause.printStackTrace(System.err);
      }
      alert.accept("Rivalry Workbench could not run: " + cause + "\n\n" + remedy);
      return FAILED;
    }
  }
}
