package org.rivalry.extensions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;

/** Makes the objects that plug-ins list under the extension points, and notes those that fail. */
final class Contributions {
  /** The bundle that declares the points and lists what is built in. */
  static final String HOST = "org.rivalry.extensions";

  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  private final IExtensionRegistry registry;
  private final Map<String, List<String>> offers = new HashMap<>();
  private final Map<String, List<String>> problems = new HashMap<>();

  Contributions(IExtensionRegistry registry) {
    this.registry = registry;
  }

  /** Built-in ones come first, so that no plug-in can take their ids; the rest by plug-in name. */
  <T> List<T> load(String point, Class<T> type, Function<T, String> idOf, Consumer<T> check) {
    List<IConfigurationElement> elements =
        new ArrayList<>(List.of(registry.getConfigurationElementsFor(HOST, point)));
    elements.sort(
        Comparator.comparing(element -> pluginOf(element).equals(HOST) ? "" : pluginOf(element)));
    String kind = type.getSimpleName().toLowerCase(Locale.ROOT);
    Map<String, String> owners = new HashMap<>();
    List<T> loaded = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      String plugin = pluginOf(element);
      try {
        T made = make(element, type);
        String id = idOf.apply(made);
        requireFree(id, owners);
        check.accept(made);
        loaded.add(made);
        owners.put(id, plugin);
        note(offers, plugin, kind + " " + id);
      } catch (CoreException
          | RuntimeException
          | LinkageError
          | AssertionError
          | StackOverflowError e) {
        String problem =
            "Its " + kind + " " + element.getAttribute("class") + " is left out. " + describe(e);
        if (plugin.equals(HOST)) {
          throw new IllegalStateException(problem, e);
        }
        note(problems, plugin, problem + " Update or remove the plug-in.");
      }
    }
    return List.copyOf(loaded);
  }

  /** The plug-in with what it added and what was skipped. Ask after all the points are loaded. */
  Plugin account(Plugin plugin, IContributor contributor) {
    List<String> offered = new ArrayList<>(offers.getOrDefault(plugin.id(), List.of()));
    List<String> skipped = new ArrayList<>(problems.getOrDefault(plugin.id(), List.of()));
    IExtension[] extensions = registry.getExtensions(contributor);
    if (extensions.length == 0 && registry.getExtensionPoints(contributor).length == 0) {
      skipped.add(
          "Its plugin.xml is not well-formed XML, or lists no extension. Update or remove the plug-in.");
    }
    for (IExtension extension : extensions) {
      String point = extension.getExtensionPointUniqueIdentifier();
      if (registry.getExtensionPoint(point) == null) {
        skipped.add(
            "There is no extension point "
                + point
                + ". "
                + Spelling.suggest(
                    point,
                    Stream.of(registry.getExtensionPoints(HOST))
                        .map(known -> known.getUniqueIdentifier())
                        .toList()));
      } else if (point.equals("org.eclipse.ui.views")) {
        Stream.of(extension.getConfigurationElements())
            .filter(element -> element.getName().equals("view"))
            .forEach(view -> offered.add("view " + view.getAttribute("name")));
      }
    }
    return plugin.offering(offered, skipped);
  }

  private static <T> T make(IConfigurationElement element, Class<T> type) throws CoreException {
    Object made = element.createExecutableExtension("class");
    if (!type.isInstance(made)) {
      throw new BadInputException("", "It does not implement " + type.getName() + ".", "");
    }
    return type.cast(made);
  }

  private static void requireFree(String id, Map<String, String> owners) {
    if (!ID.matcher(id).matches()) {
      throw new BadInputException(
          "", "Its id '" + id + "' is not one word of letters and digits.", "");
    }
    if (owners.containsKey(id)) {
      String owner =
          HOST.equals(owners.get(id)) ? "a built-in one" : "the plug-in " + owners.get(id);
      throw new BadInputException("", "Its id '" + id + "' is taken by " + owner + ".", "");
    }
  }

  private static void note(Map<String, List<String>> notes, String plugin, String note) {
    notes.computeIfAbsent(plugin, first -> new ArrayList<>()).add(note);
  }

  private static String pluginOf(IConfigurationElement element) {
    return element.getContributor().getName();
  }

  private static String describe(Throwable failure) {
    if (failure instanceof BadInputException bad) {
      return bad.problem();
    }
    @Nullable Throwable cause = failure.getCause();
    if (cause != null) {
      return describe(cause);
    }
    return failure instanceof ClassNotFoundException
        ? "The class "
            + String.valueOf(failure.getMessage()).split(" ")[0]
            + " is neither in its jar nor in a package that its manifest imports."
        : "It failed with " + failure + ".";
  }
}
