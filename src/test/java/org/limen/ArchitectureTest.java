package org.limen;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.facts.Finding;

class ArchitectureTest {

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.limen")
            .that(not(resideInAPackage("org.limen.templates..")));

    /** Each may use only those before it. */
    private static final List<String> LAYERS =
            List.of("problem", "domain", "facts", "decision", "input", "engine", "register", "output", "app");

    static Stream<String> packages() {
        return MAIN.stream().map(JavaClass::getPackageName).distinct().sorted();
    }

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        assertThat(packages()
                        .filter(name -> !name.equals("org.limen"))
                        .map(name -> name.split("\\.")[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
        for (int i = 0; i < LAYERS.size(); i++) {
            classes()
                    .that()
                    .resideInAPackage("org.limen." + LAYERS.get(i) + "..")
                    .should()
                    .onlyDependOnClassesThat(resideInAnyPackage(LAYERS.subList(0, i + 1).stream()
                                    .map(layer -> "org.limen." + layer + "..")
                                    .toArray(String[]::new))
                            .or(resideOutsideOfPackage("org.limen..")))
                    .check(MAIN);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.limen.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theManualDrawsEveryPackageAndTheLayersInTheirOrder() throws IOException {
        List<String> drawn = new ArrayList<>();
        List<String> path = new ArrayList<>(List.of("org.limen"));
        String tree = StringUtils.substringBetween(
                Files.readString(Path.of("docs/architecture.md")), "\n    org.limen ", "\n\n");
        Pattern.compile("(?m)^    ((?:  )+)([a-z]+)  ").matcher(tree).results().forEach(line -> {
            path.subList(line.group(1).length() / 2, path.size()).clear();
            path.add(line.group(2));
            drawn.add(String.join(".", path));
        });

        assertThat(drawn)
                .containsExactlyInAnyOrderElementsOf(packages().skip(1).toList())
                .containsSubsequence(
                        LAYERS.stream().map(layer -> "org.limen." + layer).toList());
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageOpensWithASentenceOnItsJob(String name) {
        assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                .content()
                .containsPattern("\\A/\\*\\*[\\s*]+(?!Internal)\\p{Lu}[^.]{15,}\\.")
                .contains("NullMarked");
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
                        "..domain..",
                        "..facts",
                        "..decision",
                        "..engine.doubts",
                        "..engine.prepare..",
                        "..engine.lots",
                        "..engine.evaluation")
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
                        "..input.formats",
                        "..input.cells")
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
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aTemplateOnlyShowsWhatItsViewHasWorkedOut() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/jte"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(template -> assertThat(template)
                            .content()
                            .doesNotContainPattern("\\.stream\\(|\\w -> |\\w::\\w|!\\{\\w+ = "));
        }
    }
}
