/** A mutation, and what it does to a record. There is no I/O here, and there are no threads. */
package dev.graft.write;
