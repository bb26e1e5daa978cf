package dev.graft.graph;

/**
 * One write, or one whole row, that was not applied.
 *
 * @param file relative to the mapping's folder
 * @param line the line on which the row starts, from 1
 */
public record Reject(String file, long line, Code code, String message) {}
