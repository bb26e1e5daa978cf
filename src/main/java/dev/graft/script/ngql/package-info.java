/** The statements of NebulaGraph's nGQL. */
package dev.graft.script.ngql;
