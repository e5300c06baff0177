package org.rivalry.experiment.task;

import java.util.Map;
import org.rivalry.data.source.DataLoader;
import org.rivalry.experiment.ExperimentFormat;

/**
 * What is installed, as tasks need it.
 *
 * @param versions of the product and its plug-ins
 */
public record Environment(
    ExperimentFormat format, DataLoader loader, Map<String, String> versions) {}
