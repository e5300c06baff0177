package org.rivalry.extensions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Constraint;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Roles;
import org.rivalry.engine.StandardParadigm;

class InstalledTest {
  /** A sound paradigm, whose subclasses each break one thing. */
  public static class Flicker implements Paradigm {
    @Override
    public String id() {
      return "flicker";
    }

    @Override
    public String title() {
      return "Flicker";
    }

    @Override
    public List<Constraint> constraints(Roles roles) {
      return List.of();
    }
  }

  public static class Usurper extends Flicker {
    @Override
    public String id() {
      return "tcfs";
    }
  }

  public static class Thrower extends Flicker {
    @Override
    public String id() {
      throw new IllegalStateException("no id");
    }
  }

  private static Installed withParadigms(String... classes) throws IOException {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    String xml =
        Stream.of(classes)
            .map(name -> "<paradigm class='" + name + "'/>")
            .collect(
                Collectors.joining(
                    "",
                    "<plugin><extension point='org.rivalry.extensions.paradigms'>",
                    "</extension></plugin>"));
    add(registry, "a.lab", xml);
    add(registry, "org.rivalry.extensions", Files.readString(Path.of("plugin.xml")));
    return Installed.load(registry, plugin -> "1." + plugin.length());
  }

  private static void add(IExtensionRegistry registry, String plugin, String xml) {
    assertTrue(
        registry.addContribution(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
            ContributorFactorySimple.createContributor(plugin),
            false,
            plugin,
            null,
            null));
  }

  @Test
  void allThatIsBuiltInIsRegistered() throws IOException {
    Installed installed = withParadigms();
    assertEquals(Catalogue.builtIn().paradigms(), installed.catalogue().paradigms());
    assertEquals(
        Catalogue.builtIn().models().stream().map(Model::id).toList(),
        installed.catalogue().models().stream().map(Model::id).toList());
  }

  @Test
  void aBrokenContributionIsNamedAndTheRestLoad() throws IOException {
    Installed installed =
        withParadigms(
            Usurper.class.getName(),
            Thrower.class.getName(),
            "a.lab.Missing",
            "java.lang.Object",
            Flicker.class.getName());
    assertEquals("Flicker", installed.catalogue().paradigm("flicker").title());
    assertEquals(StandardParadigm.TCFS, installed.catalogue().paradigm("tcfs"));
    assertEquals(Map.of("a.lab", "1.5", "rivalry", "1.22"), installed.versions());
    List<String> causes =
        List.of("'tcfs' is taken", "no id", "ClassNotFoundException", "ClassCastException");
    List<Fault> faults =
        installed.faults().stream().filter(fault -> fault.plugin().equals("a.lab")).toList();
    assertEquals(causes.size(), faults.size());
    for (int i = 0; i < causes.size(); i++) {
      assertTrue(faults.get(i).message().contains(causes.get(i)), faults.get(i)::message);
    }
  }
}
