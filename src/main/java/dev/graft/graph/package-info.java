/**
 * The words that every other package speaks: entities, values, schemas, reports, and their bytes.
 */
package dev.graft.graph;
