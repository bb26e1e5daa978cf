/** Reads text as typed values: plain spellings fast, the others with care, and none by guessing. */
package dev.graft.graph.text;
