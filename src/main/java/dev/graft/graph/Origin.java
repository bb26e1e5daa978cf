package dev.graft.graph;

/** The last write of the last run that changed an entity. The line is 0 where no row did. */
public record Origin(long version, String file, long line) {}
