/** Turns files into rows: compression, encodings, CSV dialects and JSON. */
package dev.graft.input;
