package org.limen;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.facts.Finding;

class ArchitectureTest {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.limen");

    /** The table in the manual is the rule: each package with those that it may use. */
    static Stream<Arguments> arrows() throws IOException {
        return Files.readAllLines(Path.of("docs/architecture.md")).stream()
                .filter(line -> line.matches("\\| `[a-z.]+` \\|.*\\|.*\\|"))
                .map(line -> line.split("\\|"))
                .map(cells -> Arguments.of(
                        cells[1].replace("`", "").strip(),
                        List.of(cells[3].strip().split(", "))));
    }

    @ParameterizedTest
    @MethodSource("arrows")
    void aPackageUsesOnlyThoseThatTheManualAllows(String name, List<String> allowed) {
        Set<String> used = MAIN.stream()
                .filter(type -> type.getPackageName().equals("org.limen." + name))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getBaseComponentType().getPackageName())
                .filter(target -> target.startsWith("org.limen"))
                .map(target -> target.replace("org.limen.", ""))
                .collect(Collectors.toSet());
        assertThat(used)
                .isSubsetOf(Stream.concat(allowed.stream(), Stream.of(name, "problem", "text"))
                        .toList());
    }

    @Test
    void theManualListsEveryPackageAfterThoseThatItUses() throws IOException {
        List<String> earlier = new ArrayList<>(List.of("nothing"));
        arrows().map(Arguments::get).forEach(row -> {
            assertThat(earlier)
                    .containsAll(
                            ((List<?>) row[1]).stream().map(Object::toString).toList());
            earlier.add(row[0].toString());
        });
        assertThat(MAIN.stream().map(JavaClass::getPackageName).filter(name -> !name.startsWith("org.limen.templates")))
                .map(name -> name.replaceFirst("org.limen.?", ""))
                .filteredOn(name -> !name.isEmpty())
                .isSubsetOf(earlier);
    }

    @Test
    void onlyThePackagesOfAPolicyKnowDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..policy.drools", "..policy.drl", "..policy.tables")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(MAIN);
    }

    @Test
    void theCoreHasNoInputOutputOrClock() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..quantity",
                        "..uncertainty",
                        "..sampling",
                        "..limits",
                        "..vocabulary",
                        "..results",
                        "..facts",
                        "..engine..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|net\\..*|io\\.(File|.*Stream|Reader|Writer)|time\\.Clock)")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now", ZoneId.class)
                .check(MAIN);
    }

    @Test
    void noDoubleHoldsAResultOrALimit() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(
                        "..quantity",
                        "..limits",
                        "..facts",
                        "..results",
                        "..engine..",
                        "..decision",
                        "..io.table",
                        "..io.cells")
                .should()
                .haveRawType(double.class)
                .orShould()
                .haveRawType(Double.class)
                .check(MAIN);
        noClasses()
                .should()
                .callMethod(BigDecimal.class, "valueOf", double.class)
                .orShould()
                .callConstructor(BigDecimal.class, double.class)
                .check(MAIN);
    }

    @Test
    void javaMakesNoFinding() {
        assertThat(MAIN.stream()
                        .flatMap(type -> type.getConstructorCallsFromSelf().stream())
                        .filter(call -> call.getTargetOwner().isAssignableTo(Finding.class)
                                && !call.getOriginOwner().isAssignableTo(Finding.class)))
                .isEmpty();
    }

    @Test
    void noTwoTypesShareASimpleName() {
        assertThat(MAIN.stream()
                        .filter(type -> !type.getPackageName().startsWith("org.limen.templates"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("arrows")
    void aPackageOpensWithItsJob(String name, List<String> allowed) {
        assertThat(Path.of("src/main/java/org/limen", name.replace('.', '/'), "package-info.java"))
                .content()
                .doesNotContainPattern("\\A[/*\\s]*Internal");
    }
}
