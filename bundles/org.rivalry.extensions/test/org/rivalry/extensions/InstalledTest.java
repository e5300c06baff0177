package org.rivalry.extensions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.engine.AbstractModel;
import org.rivalry.engine.Constraint;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Variable;
import org.rivalry.importers.Importer;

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

  /** A sound model, likewise. */
  public static class Still extends AbstractModel implements Dynamics {
    public Still() {
      super("still", "Still", new Roles("m", "s0", "gamma", Map.of()));
      add(Parameter.of("m", "M", "Mask", 1, 0, 2));
      add(Parameter.of("s0", "S", "Target", 1, 0, 2));
      add(Parameter.contrastRate("gamma"));
      addPair("u", "Activity");
    }

    @Override
    public Dynamics dynamics(Setup setup) {
      return this;
    }

    @Override
    public void derivatives(double[] state, double stimulus, double[] slopes) {
      Arrays.fill(slopes, 0);
    }

    @Override
    public double lead(double[] state) {
      return 1;
    }
  }

  public static class Undefined extends Still {
    @Override
    public double lead(double[] state) {
      return Double.NaN;
    }
  }

  public static class Doubled extends Still {
    public Doubled() {
      add(Parameter.contrastRate("m"));
    }
  }

  public static class OutOfRange extends Still {
    public OutOfRange() {
      add(Parameter.of("k", "k", "Gain", 5, 0, 1));
    }
  }

  private static Installed with(String point, String... classes) throws IOException {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    add(
        registry,
        "a.lab",
        Stream.of(classes)
            .map(name -> "<x class='" + name + "'/>")
            .collect(
                Collectors.joining(
                    "",
                    "<plugin><extension point='org.rivalry.extensions." + point + "'>",
                    "</extension></plugin>")));
    add(registry, "org.rivalry.extensions", Files.readString(Path.of("plugin.xml")));
    Plugin lab =
        new Plugin(
            Path.of("lab.jar"),
            0,
            "a.lab",
            "1.5",
            "Lab",
            Plugin.State.LOADED,
            List.of(),
            List.of());
    return Installed.from(
        registry,
        "1.0",
        List.of(lab),
        plugin -> Optional.of(ContributorFactorySimple.createContributor(plugin.id())));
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

  private static void assertWarnings(Installed installed, String... causes) {
    List<String> warnings = installed.warnings();
    assertEquals(causes.length, warnings.size(), warnings::toString);
    for (int i = 0; i < causes.length; i++) {
      assertTrue(
          warnings.get(i).startsWith("Plug-in a.lab (lab.jar)")
              && warnings.get(i).contains(causes[i]),
          warnings.get(i));
    }
  }

  @Test
  void allThatIsBuiltInIsRegistered() throws IOException {
    Installed installed = with("models");
    Installed builtIn = Installed.builtIn("1.0");
    assertEquals(builtIn.catalogue().paradigms(), installed.catalogue().paradigms());
    assertEquals(builtIn.analyses(), installed.analyses());
    assertEquals(
        builtIn.catalogue().models().stream().map(Model::id).toList(),
        installed.catalogue().models().stream().map(Model::id).toList());
    assertEquals(
        builtIn.importers().installed().stream().map(Importer::id).toList(),
        installed.importers().installed().stream().map(Importer::id).toList());
  }

  @Test
  void aBrokenContributionIsNamedAndTheRestLoad() throws IOException {
    Installed installed =
        with(
            "paradigms",
            Usurper.class.getName(),
            Thrower.class.getName(),
            "a.lab.Missing",
            "java.lang.Object",
            Flicker.class.getName());
    assertEquals("Flicker", installed.catalogue().paradigm("flicker").title());
    assertEquals(StandardParadigm.TCFS, installed.catalogue().paradigm("tcfs"));
    assertEquals(Map.of("a.lab", "1.5", "rivalry", "1.0"), installed.versions());
    assertEquals(Plugin.State.PARTLY_LOADED, installed.plugins().get(0).state());
    assertWarnings(
        installed, "'tcfs' is taken", "no id", "a.lab.Missing is neither", "does not implement");
  }

  @Test
  void aModelIsTriedBeforeItIsOffered() throws IOException {
    Installed installed =
        with(
            "models",
            Undefined.class.getName(),
            Doubled.class.getName(),
            OutOfRange.class.getName(),
            Still.class.getName());
    assertWarnings(installed, "NaN", "'m' is taken", "k cannot be 5");
    assertEquals(List.of("model still"), installed.plugins().get(0).offers());
    assertEquals(
        List.of("u_m", "u_s"),
        installed.catalogue().model("still").variables().stream().map(Variable::id).toList());
  }

  @Test
  void aMisspeltExtensionPointIsNotPassedOverInSilence() throws IOException {
    assertWarnings(
        with("model", Still.class.getName()), "Did you mean 'org.rivalry.extensions.models'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "osgi.wiring.bundle | (osgi.wiring.bundle=a.b) | the plug-in a.b",
        "osgi.wiring.bundle | (&(osgi.wiring.bundle=a.b)(bundle-version>=2.1.0)) | the plug-in a.b from version 2.1.0",
        "osgi.wiring.package | (&(osgi.wiring.package=p)(&(version>=2.0.0)(!(version>=3.0.0)))) | the package p from version 2.0.0 and below 3.0.0"
      })
  void whatAJarLacksIsPutInWords(String namespace, String filter, String words) {
    assertEquals(words, Needs.describe(namespace, filter));
  }
}
