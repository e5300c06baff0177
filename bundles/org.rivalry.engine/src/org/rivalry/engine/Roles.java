package org.rivalry.engine;

import java.util.Map;

/**
 * Which of a model's parameters play the parts that paradigms know, by their ids.
 *
 * @param maskDrive the mask's strength
 * @param targetDrive the target's strength at the start, which is full contrast
 * @param rate how fast the target's strength changes, per ms
 * @param twins for each parameter of the mask's population, that of the target's which it equals
 *     when both eyes see the same kind of image
 */
public record Roles(String maskDrive, String targetDrive, String rate, Map<String, String> twins) {}
