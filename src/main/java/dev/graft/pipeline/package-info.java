/** Runs an import: readers, the ring, partition workers, the phases and their guards. */
package dev.graft.pipeline;
