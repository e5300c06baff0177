package org.rivalry.fitting.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.Space;

/**
 * All that a fit by likelihood found.
 *
 * @param space of the experiment's own model
 * @param group of all participants; empty if the model gives no reports like theirs
 * @param parts the separate fits
 * @param explanations the group's own and its rivals, the least AIC first; none unless a parameter
 *     may differ between levels
 * @param models the group's own, then those that it is compared with
 * @param notes how it was done, in sentences
 * @param warnings on the settings and the data; those on the values follow from the fits
 * @param distributions none unless figures were asked for
 */
public record LikelihoodResult(
    Fit fit,
    long seed,
    Space space,
    Optional<GroupFit> group,
    List<GroupFit> parts,
    List<GroupFit> explanations,
    List<GroupFit> models,
    List<String> notes,
    List<CharSequence> warnings,
    List<Distribution> distributions) {

  /** The group, then the parts. */
  public List<GroupFit> all() {
    return Stream.concat(group.stream(), parts.stream()).toList();
  }
}
