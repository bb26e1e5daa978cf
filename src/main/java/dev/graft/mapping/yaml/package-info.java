/** Reads YAML into a tree that keeps its lines and leaves every scalar as text. */
package dev.graft.mapping.yaml;
