/** The expression language: parsing it, compiling it, and what its operators do to values. */
package dev.graft.expr;
