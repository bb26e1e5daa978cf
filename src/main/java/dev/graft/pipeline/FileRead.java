package dev.graft.pipeline;

import dev.graft.graph.Hash128;
import dev.graft.mapping.FileFindings;

/**
 * What reading a whole file brought to light.
 *
 * @param digest of its bytes as they were read
 */
record FileRead(Hash128 digest, FileFindings findings) {}
