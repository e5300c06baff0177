package org.rivalry.engine;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rivalry.common.text.Wording;

/** What a paradigm calls its two images. Ids and keys say mask and target under every paradigm. */
public enum ImageNames {
  MASK_AND_TARGET("mask", "target"),
  /** In plain rivalry the images are of one kind, and neither has a contrast ramp. */
  FIRST_AND_SECOND("first image", "second image");

  /** Roles with a pair of twins, so that the answer does not depend on a model's having one. */
  private static final Roles ANY_MODEL = new Roles("m", "s0", "gamma", Map.of("g_m", "g_s"));

  private static final Pattern IMAGE = Pattern.compile("\\b(?:([Mm]ask)|[Tt]arget)\\b");

  private final String mask;
  private final String target;

  ImageNames(String mask, String target) {
    this.mask = mask;
    this.target = target;
  }

  public static ImageNames of(Paradigm paradigm) {
    List<Constraint> constraints = paradigm.constraints(ANY_MODEL);
    return constraints.contains(new Constraint.Tied("g_m", "g_s"))
            && constraints.contains(new Constraint.Fixed("gamma", 0))
        ? FIRST_AND_SECOND
        : MASK_AND_TARGET;
  }

  /** In lower case, without an article. */
  public String name(Population population) {
    return population == Population.MASK ? mask : target;
  }

  /** A label or sentence that was written of a mask and a target, with these names instead. */
  public String worded(String text) {
    if (this == MASK_AND_TARGET) {
      return text;
    }
    return IMAGE
        .matcher(text)
        .replaceAll(
            found -> {
              String name = found.group(1) == null ? target : mask;
              return Character.isUpperCase(found.group().charAt(0))
                  ? Wording.capitalised(name)
                  : name;
            });
  }

  /** A model's parameter, with its name and help in these words. */
  Parameter worded(Parameter parameter, Roles roles) {
    if (this == MASK_AND_TARGET) {
      return parameter;
    }
    // Without a ramp the target keeps the drive with which it starts.
    boolean drive = parameter.id().equals(roles.targetDrive());
    return new Parameter(
        parameter.id(),
        parameter.symbol(),
        worded(drive ? parameter.name().replace("Starting", "Target") : parameter.name()),
        parameter.unit(),
        worded(drive ? "The target's strength." : parameter.help()),
        parameter.defaultValue(),
        parameter.allowed(),
        parameter.usual());
  }
}
