/** GQL and nGQL to mutations, a statement at a time. */
package dev.graft.script;
