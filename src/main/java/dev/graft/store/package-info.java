/**
 * Keeps a graph on disk as immutable layers and a manifest; {@link dev.graft.store.Store} is the
 * way in. docs/format.md gives every byte.
 */
package dev.graft.store;
