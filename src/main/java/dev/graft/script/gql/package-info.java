/** The statements of Ultipa's GQL. */
package dev.graft.script.gql;
