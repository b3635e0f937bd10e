package dev.kitsmith.internal.source;

import java.nio.file.Path;

/** A question to the disk, and the fingerprint of its answer. */
public record Look(Probe probe, Path path, long answer) {}
