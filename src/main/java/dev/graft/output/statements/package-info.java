/** Writes graphs and diffs as GQL and nGQL scripts, one entity a statement. */
package dev.graft.output.statements;
