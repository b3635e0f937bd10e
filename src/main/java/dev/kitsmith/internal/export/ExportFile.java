package dev.kitsmith.internal.export;

/** One file of an export, under the name that it has in a project's output. */
public record ExportFile(String name, String text) {}
