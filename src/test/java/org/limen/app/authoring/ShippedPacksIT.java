package org.limen.app.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.app.cli.Cli;
import org.limen.engine.policy.PackLocator;
import org.limen.facts.Finding;
import org.limen.facts.Subject;

/** The contract that every shipped pack keeps. */
class ShippedPacksIT {

    static Set<String> packs() {
        return PackLocator.standard().names();
    }

    @ParameterizedTest
    @MethodSource("packs")
    void itPassesItsCheck(String pack) {
        Cli run = Cli.run("rules", "check", pack);

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).containsPattern("(?s)Decision map.*Probing is not proof|A checklist is not probed");
    }

    @ParameterizedTest
    @MethodSource("packs")
    void itPassesItsCasesAndTheyFireEveryRule(String pack) {
        Cli run = Cli.run("rules", "test", pack, "--format", "json");

        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.json().get("neverFired")).isEmpty();
    }

    @Test
    void theListHasEveryPackThatCanDecide() {
        assertThat(Cli.run("rules", "list", "--format", "json")
                        .json()
                        .get("packs")
                        .findValuesAsText("name"))
                .containsExactly(
                        "acute-intake-example",
                        "australia-pesticides",
                        "canada-pesticides",
                        "china-pesticides",
                        "codex-domestic",
                        "codex-export",
                        "codex-import",
                        "eu-contaminants",
                        "eu-dioxins",
                        "eu-drinking-water",
                        "eu-feed",
                        "eu-histamine",
                        "eu-intensified-controls",
                        "eu-mycotoxins",
                        "eu-pesticides",
                        "eu-veterinary-drugs",
                        "ilac-g8",
                        "japan-pesticides",
                        "korea-pesticides",
                        "retailer-example",
                        "table-example",
                        "us-pesticides");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|Contains not less than 0.52 mg/kg",
                "es|Contiene no menos de 0,52 mg/kg",
                "zh-CN|含量不低于 0.52 mg/kg"
            })
    void theCodexPacksSpeakThreeLanguages(String language, String statement) {
        assertThat(Cli.decide("fixtures/consignments.csv", "codex-import", "--lang", language)
                        .results()
                        .get(3)
                        .statement())
                .startsWith(statement);
    }

    @Test
    void everyCodexMessageIsTranslated() {
        PackLocator.standard()
                .layers("codex-export")
                .forEach(layer -> assertThat(Stream.of("", "_es", "_zh")
                                .map(language -> layer.files()
                                        .get("messages" + language + ".properties")
                                        .lines()
                                        .filter(line -> line.contains(" = "))
                                        .map(line -> line.split(" = ")[0])
                                        .toList())
                                .distinct())
                        .hasSize(1));
    }

    @Test
    void theReferenceNamesEveryFactAndField() throws IOException {
        String reference = Files.readString(Path.of("docs/facts.md"));
        Deque<Class<?>> types = new ArrayDeque<>(List.of(Subject.class, Finding.class));
        while (!types.isEmpty()) {
            Class<?> type = types.pop();
            types.addAll(type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of());
            assertThat(reference).contains("`" + type.getSimpleName());
            Arrays.stream(type.getMethods())
                    .filter(method -> method.getDeclaringClass() == type)
                    .map(method -> method.getName().replaceFirst("^(get|is)(?=[A-Z])", ""))
                    .filter(name -> !name.matches("context|evidence|interval|question|alternative|Named.*|.*Id"))
                    .forEach(name ->
                            assertThat(reference).containsAnyOf("`" + StringUtils.uncapitalize(name), "`is" + name));
        }
    }
}
