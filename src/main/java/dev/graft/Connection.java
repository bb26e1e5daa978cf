package dev.graft;

/**
 * How many edges with one label lead from nodes with one label to nodes with another. An edge
 * counts under each label of its endpoints; an endpoint that has none, or is not there, has the
 * empty one.
 */
public record Connection(String from, String label, String to, long edges) {}
