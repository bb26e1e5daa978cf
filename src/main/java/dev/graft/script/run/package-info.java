/** What the statements of both dialects are made of, and what they run in. */
package dev.graft.script.run;
