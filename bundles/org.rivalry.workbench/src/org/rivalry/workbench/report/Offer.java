package org.rivalry.workbench.report;

import java.util.List;
import org.rivalry.experiment.toml.Change;

/**
 * Values that a result offers to the experiment, as a fit does.
 *
 * @param name whose values they are
 */
public record Offer(String name, List<Change> changes) {}
