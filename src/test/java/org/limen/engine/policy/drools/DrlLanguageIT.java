package org.limen.engine.policy.drools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.engine.policy.Packs;
import org.limen.input.files.Resources;
import org.limen.problem.ProblemException;
import org.limen.testing.RowBuilder;

/** Each attribute, operator and function of Drools' language reference means what it reads as, or is refused. */
class DrlLanguageIT {

    private static final String ACT = "insert(new Action($s, \"review\"));";

    /** In this order: the samples A, B and C. */
    private static final List<RowBuilder> ROWS = List.of(
            row("A", "Aldrin", "0.5").limit(1).in("Café verde").on("2025-06-01").with("origin", "Perú"),
            row("A", "Captan", "0.50").limit(1),
            row("A", "Folpet", "0.6").limit(1),
            row("B", "Dieldrin", "0.30").limit(1).in("Tea").on("2026-01-01"),
            row("C", "Cobre", "<0.01").limit(1).in("Tea").on("2026-06-01").with("origin", "Chile"));

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Decisions decided;

    /** A line of the table: what is shown, the samples that it must fire for, and the rule after its name. */
    record Construct(String name, String samples, String rule) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Construct> constructs() {
        return lines("right.txt")
                .map(cells -> new Construct(cells[0], cells[1], cells[2]))
                .toList();
    }

    static Stream<Arguments> refusals() {
        return lines("refused.txt").map(cells -> Arguments.of(cells[0], cells[1], cells[2]));
    }

    private static Stream<String[]> lines(String file) {
        return Resources.text(DrlLanguageIT.class, file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +\\| +", 3));
    }

    /**
     * A rule that starts with a pattern is about any of the sample's facts, and one without a consequence orders a
     * review.
     */
    private static String drl(String name, String rule) {
        String body = rule.contains("when ") ? rule : "when $s : Sample() " + rule;
        return "rule \"" + name + "\" " + body + (body.contains(" then ") ? "" : " then " + ACT) + " end\n";
    }

    @BeforeAll
    static void decideUnderAllOfThem() {
        String declarations = """
                function boolean isHalf(BigDecimal share) { return share.compareTo(new BigDecimal("0.5")) == 0; }
                declare Marked sample : String end
                query withResidue(String $name) Measurement(sample == $name) end
                """;
        decided = under(Packs.extending(
                        shared,
                        declarations
                                + constructs().stream()
                                        .map(construct -> drl(construct.name, construct.rule))
                                        .collect(joining())))
                .decide(ROWS);
    }

    @ParameterizedTest
    @MethodSource("constructs")
    void itFiresForTheSamplesThatItsAuthorMeans(Construct construct) {
        assertThat(decided.problems()).isEmpty();
        assertThat(decided.samples().stream()
                        .filter(sample -> sample.rules().stream()
                                .anyMatch(rule -> rule.name().equals(construct.name)))
                        .map(SampleDecision::sample)
                        .collect(joining()))
                .isEqualTo(construct.samples.replace("-", ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void itIsRefusedWithItsLineAndCure(String name, String cure, String rule) {
        String text = rule.contains("rule ") ? rule : drl(name, rule);
        assertThatThrownBy(() -> under(Packs.extending(folder, "// The fault is on line 2.\n" + text)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("policy.drl:2", cure);
    }
}
