package dev.graft;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the package table of docs/architecture.md. A sub-package counts as its parent. */
class ArchitectureTest {
  private static final String ROOT = "root";

  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          uses("graph", ""),
          uses("expr", "graph"),
          uses("write", "graph expr"),
          uses("input", "graph"),
          uses("mapping", "graph expr write input"),
          uses("store", "graph"),
          uses("pipeline", "graph expr write input mapping store"),
          uses("script", "graph expr write store"),
          uses("output", "graph store"),
          uses(ROOT, "graph expr write input mapping store pipeline script output"),
          uses("cli", "graph root"),
          uses("spark", "graph expr write input mapping store pipeline root cli"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Graft.class.getProtectionDomain().getCodeSource().getLocation())
          .that(JavaClass.Predicates.resideInAPackage("dev.graft.."));

  static Set<String> packages() {
    return MAY_USE.keySet();
  }

  @ParameterizedTest
  @MethodSource("packages")
  void aPackageUsesOnlyThoseThatTheTableGivesIt(String name) {
    classes()
        .that(DescribedPredicate.describe("are in " + name, type -> name.equals(part(type))))
        .should()
        .onlyDependOnClassesThat(
            DescribedPredicate.describe(
                "are in " + MAY_USE.get(name),
                type -> isWithin(type, MAY_USE.get(name)) || name.equals(part(type))))
        .allowEmptyShould(name.equals("spark"))
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsInTheTable() {
    assertThat(PRODUCT.stream().map(ArchitectureTest::part).distinct()).isSubsetOf(packages());
  }

  @ParameterizedTest
  @CsvSource({
    "net.openhft.., dev.graft.store..",
    "com.lmax.disruptor.., dev.graft.pipeline..",
    "org.neo4j.driver.., dev.graft.output..",
    "org.apache.spark.., dev.graft.spark..",
    "me.tongfei.., dev.graft.cli..",
    "picocli.., dev.graft.cli.. dev.graft.spark.."
  })
  void aLibraryHasItsOnlyUser(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void theApiShowsOnlyItsOwnTypesAndThoseOfGraph() {
    List<JavaMember> api =
        PRODUCT.stream()
            .filter(type -> part(type).equals(ROOT))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(api)
        .isNotEmpty()
        .allMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .allMatch(type -> isWithin(type, Set.of(ROOT, "graph"))));
  }

  private static Map.Entry<String, Set<String>> uses(String name, String others) {
    return Map.entry(name, others.isEmpty() ? Set.of() : Set.of(others.split(" ")));
  }

  /** Whether it is in one of those packages, or not graft's at all. */
  private static boolean isWithin(JavaClass type, Set<String> names) {
    return part(type).isEmpty() || names.contains(part(type));
  }

  /** The type's row in the table; empty for a type that is not graft's. */
  private static String part(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    if (name.equals("dev.graft")) {
      return ROOT;
    }
    return name.startsWith("dev.graft.") ? name.split("\\.")[2] : "";
  }
}
