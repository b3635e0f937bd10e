package dev.kitsmith.internal.query;

import java.nio.file.Path;

/** A question to the disk, and the fingerprint of its answer. */
public record Look(Probe probe, Path path, long answer) {}
