/** A graph that is read and written one entity at a time, in one transaction. */
package dev.graft.script.edit;
