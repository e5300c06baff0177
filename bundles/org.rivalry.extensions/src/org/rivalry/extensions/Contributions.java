package org.rivalry.extensions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;

/** Makes the objects that plug-ins list under the extension points, and notes those that fail. */
final class Contributions {
  /** The bundle that declares the points and lists what is built in. */
  static final String HOST = "org.rivalry.extensions";

  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  private final IExtensionRegistry registry;
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> contributors = new TreeSet<>();

  Contributions(IExtensionRegistry registry) {
    this.registry = registry;
  }

  /** Built-in ones come first, so that no plug-in can take their ids; the rest by plug-in name. */
  <T> List<T> load(String point, Class<T> type, Function<T, String> idOf, Consumer<T> check) {
    List<IConfigurationElement> elements =
        new ArrayList<>(List.of(registry.getConfigurationElementsFor(HOST, point)));
    elements.sort(
        Comparator.comparing(element -> pluginOf(element).equals(HOST) ? "" : pluginOf(element)));
    Map<String, T> loaded = new LinkedHashMap<>();
    for (IConfigurationElement element : elements) {
      try {
        T made = type.cast(element.createExecutableExtension("class"));
        String id = idOf.apply(made);
        if (!ID.matcher(id).matches() || loaded.containsKey(id)) {
          throw new BadInputException(
              "",
              "Its id '"
                  + id
                  + "' is "
                  + (loaded.containsKey(id) ? "taken." : "not one word of letters and digits."),
              "");
        }
        check.accept(made);
        loaded.put(id, made);
        contributors.add(pluginOf(element));
      } catch (CoreException
          | RuntimeException
          | LinkageError
          | AssertionError
          | StackOverflowError e) {
        faults.add(
            new Fault(
                pluginOf(element), String.valueOf(element.getAttribute("class")), describe(e)));
      }
    }
    return List.copyOf(loaded.values());
  }

  List<Fault> faults() {
    return List.copyOf(faults);
  }

  Set<String> contributors() {
    return contributors;
  }

  private static String pluginOf(IConfigurationElement element) {
    return element.getContributor().getName();
  }

  private static String describe(Throwable failure) {
    if (failure instanceof BadInputException bad) {
      return bad.problem();
    }
    @Nullable Throwable cause = failure.getCause();
    return cause == null ? "It failed with " + failure + "." : describe(cause);
  }
}
