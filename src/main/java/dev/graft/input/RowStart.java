package dev.graft.input;

import java.io.Serializable;

/**
 * A place between two rows of a file, from which it can be read on.
 *
 * @param offset the bytes of text before it
 */
public record RowStart(long offset, long line) implements Serializable {}
