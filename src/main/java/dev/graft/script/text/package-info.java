/** Cuts a script into statements, and points at places in it. */
package dev.graft.script.text;
