/** Writes a graph as CSV files, with the mapping that loads them again. */
package dev.graft.output.csv;
