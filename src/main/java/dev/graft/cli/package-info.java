/** The command line: picocli commands that call the API in {@code dev.graft}, and print. */
package dev.graft.cli;
