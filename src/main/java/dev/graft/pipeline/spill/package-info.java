/** Holds and sorts entries of bytes in bounded memory, going to disk for the rest. */
package dev.graft.pipeline.spill;
