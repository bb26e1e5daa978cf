package dev.graft.mapping.guess;

/** The two ends of the edges that a table lists. */
record Link(Reference from, Reference to) {}
