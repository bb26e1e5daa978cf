/** The HTML page of a run or a plan: self-contained, with no script. */
package dev.graft.output.report;
