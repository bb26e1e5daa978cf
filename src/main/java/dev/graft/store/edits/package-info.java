/** Changes to a snapshot, made and read in any order, in bounded memory. */
package dev.graft.store.edits;
