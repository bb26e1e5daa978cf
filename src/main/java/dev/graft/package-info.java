/**
 * The Java API; start at {@link dev.graft.Graft}. It speaks in the types of this package and the
 * records of {@code dev.graft.graph}. All other packages are internal.
 */
package dev.graft;
