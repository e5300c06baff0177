package org.rivalry.extensions;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.osgi.container.ModuleContainer;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says in words what a plug-in's manifest asks for that the running product does not have. */
final class Needs {
  private static final Pattern FROM = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)\\)");

  private final FrameworkWiring wiring;

  Needs(BundleContext context) {
    wiring = context.getBundle(0).adapt(FrameworkWiring.class);
  }

  /** A sentence with its remedy, if the jar lacks anything. */
  Optional<String> unmet(PluginJar jar) {
    try {
      ModuleRevisionBuilder manifest = OSGiManifestBuilderFactory.createBuilder(jar.headers());
      List<String> lacking =
          manifest.getRequirements().stream()
              .filter(need -> isMandatory(need) && !isOwnPackage(need, manifest) && !isMet(need))
              .map(need -> describe(need.getNamespace(), filterOf(need)))
              .toList();
      return lacking.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "It lacks "
                  + String.join("; ", lacking)
                  + ". Install what it lacks, or get a version that is made for this Rivalry Workbench.");
    } catch (BundleException | IllegalArgumentException e) {
      return Optional.of("Its manifest is not valid (" + e.getMessage() + "). Ask its author.");
    }
  }

  /** A requirement's LDAP filter in words. */
  static String describe(String namespace, String filter) {
    Matcher named =
        Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)").matcher(filter);
    String name = named.find() ? named.group(1) : filter;
    Matcher from = FROM.matcher(filter);
    Matcher below = BELOW.matcher(filter);
    String least = from.find() ? from.group(1) : "";
    String versions =
        (least.isEmpty() ? "" : " from version " + least)
            + (below.find() ? " and below " + below.group(1) : "");
    return switch (namespace) {
      case "osgi.wiring.bundle" -> "the plug-in " + name + versions;
      case "osgi.wiring.package" -> "the package " + name + versions;
      case "osgi.ee" ->
          "Java "
              + least.replaceFirst("(\\.0)+$", "")
              + " (this is Java "
              + Runtime.version().feature()
              + ")";
      default -> "the capability " + namespace + " " + filter;
    };
  }

  private boolean isMet(ModuleRevisionBuilder.GenericInfo need) {
    Collection<BundleCapability> providers =
        wiring.findProviders(
            ModuleContainer.createRequirement(
                need.getNamespace(), need.getDirectives(), need.getAttributes()));
    return providers.stream().anyMatch(provider -> provider.getRevision().getWiring() != null);
  }

  private static boolean isMandatory(ModuleRevisionBuilder.GenericInfo need) {
    Map<String, String> directives = need.getDirectives();
    return directives
            .getOrDefault(
                Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
            .equals(Namespace.RESOLUTION_MANDATORY)
        && directives
            .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
            .equals(Namespace.EFFECTIVE_RESOLVE);
  }

  private static boolean isOwnPackage(
      ModuleRevisionBuilder.GenericInfo need, ModuleRevisionBuilder manifest) {
    String namespace = need.getNamespace();
    return manifest.getCapabilities(namespace).stream()
        .anyMatch(
            own ->
                filterOf(need)
                    .contains("(" + namespace + "=" + own.getAttributes().get(namespace) + ")"));
  }

  private static String filterOf(ModuleRevisionBuilder.GenericInfo need) {
    return need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
  }
}
