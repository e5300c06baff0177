package org.rivalry.launcher;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where the system expects a program to keep one user's things.
 *
 * @param plugins the plug-ins that the user installed
 * @param cache what can be made again
 */
record UserFolders(Path plugins, Path cache, Path workspace) {
  static UserFolders ofProcess() {
    return of(System.getProperty("os.name"), System.getProperty("user.home"), System.getenv());
  }

  static UserFolders of(String system, String accountHome, Map<String, String> environment) {
    boolean windows = system.startsWith("Windows");
    Path home = given(environment, windows ? "USERPROFILE" : "HOME", Path.of(accountHome));
    Path data;
    Path cache;
    if (windows) {
      data = given(environment, "APPDATA", home.resolve("AppData/Roaming"));
      cache = given(environment, "LOCALAPPDATA", home.resolve("AppData/Local"));
    } else if (system.startsWith("Mac")) {
      data = home.resolve("Library/Application Support");
      cache = home.resolve("Library/Caches");
    } else {
      data = given(environment, "XDG_DATA_HOME", home.resolve(".local/share"));
      cache = given(environment, "XDG_CACHE_HOME", home.resolve(".cache"));
    }
    return new UserFolders(
        given(environment, "RIVALRY_PLUGINS", data.resolve("rivalry/plugins")),
        given(environment, "RIVALRY_CACHE", cache.resolve("rivalry/state")),
        given(environment, "RIVALRY_WORKSPACE", home.resolve("RivalryWorkbench")));
  }

  private static Path given(Map<String, String> environment, String name, Path otherwise) {
    String value = environment.getOrDefault(name, "");
    return (value.isEmpty() ? otherwise : Path.of(value)).toAbsolutePath().normalize();
  }
}
