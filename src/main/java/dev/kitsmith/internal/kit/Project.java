package dev.kitsmith.internal.kit;

import java.util.List;

/**
 * One site.
 *
 * @param layers lowest first
 */
public record Project(String name, Settings settings, List<Layer> layers) {}
