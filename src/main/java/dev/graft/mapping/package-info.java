/** Reads and checks a mapping, and turns rows into mutations as it says. */
package dev.graft.mapping;
