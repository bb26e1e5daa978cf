/** Takes a graph out of a store: exports, diff scripts, the HTML report and push. */
package dev.graft.output;
