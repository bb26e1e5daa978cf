package dev.graft.output.neo4j;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Tests that run only when .ci/checks/neo4j has started a server for them. They empty it. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = Database.ADDRESS_VARIABLE, matches = ".+")
@interface NeedsServer {}
