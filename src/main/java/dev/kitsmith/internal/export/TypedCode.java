package dev.kitsmith.internal.export;

/** An expression in generated source code, and the name of its type. */
record TypedCode(String type, String expression) {}
