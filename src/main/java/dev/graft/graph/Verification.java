package dev.graft.graph;

/**
 * A store that was read whole and found sound.
 *
 * @param versions how many were checked: all that are kept
 * @param files how many, with the manifest
 */
public record Verification(Version newest, int versions, int files, long bytes) {}
