/** Writes a first mapping from what data files hold, or from another importer's config. */
package dev.graft.mapping.guess;
