package org.limen.output.certificate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.decision.DoubtReport;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Coverage;
import org.limen.engine.export.JudgedReports;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.facts.UncertaintySource;
import org.limen.output.report.Descriptions;
import org.limen.output.wording.Phrasebook;

/** A document's results in words: a line for each finding, and the substances that were not found in few lines. */
public final class FindingLines {

    private static final Set<String> NORMAL_QUANTILES = Set.of("1.645", "2.326", "2.576", "3.291");

    private final DocumentWording words;
    private final String statementsLanguage;
    private final List<SampleDecision> samples;
    private final Map<String, String> meanings;
    private final boolean citesFiles;

    /**
     * One result that was found, or that keeps its sample from clearing.
     *
     * @param style the verdict, for the style sheet
     */
    public record FindingLine(
            String sample,
            String analyte,
            String result,
            String limit,
            List<String> limitSource,
            List<String> verdict,
            List<String> remarks,
            String style) {}

    /** The substances that lie below one reporting limit, each with its limit. */
    public record AnnexLine(String below, String substances) {}

    /** The samples that have the same substances not found. */
    public record AnnexPart(String samples, List<AnnexLine> lines) {}

    private FindingLines(
            List<SampleDecision> samples,
            DocumentWording words,
            String statementsLanguage,
            Map<String, String> meanings,
            boolean citesFiles) {
        this.meanings = meanings;
        this.citesFiles = citesFiles;
        this.samples = samples;
        this.words = words;
        this.statementsLanguage = statementsLanguage;
    }

    /** Takes a run's samples. Each limit is cited by its file and line. */
    static FindingLines ofARun(List<SampleDecision> samples, DocumentWording words, String statementsLanguage) {
        return new FindingLines(samples, words, statementsLanguage, Map.of(), true);
    }

    /** Takes a declared consignment's samples. Each name stands beside what it was taken to mean. */
    static FindingLines ofReports(JudgedReports judged, DocumentWording words) {
        return new FindingLines(judged.decision().samples(), words, Phrasebook.ENGLISH, judged.meanings(), false);
    }

    /** Returns where the uncertainties came from, each with its k and its level of confidence. */
    List<String> uncertainties() {
        return samples.stream()
                .flatMap(sample -> sample.results().stream())
                .filter(result -> result.coverageFactor() != null)
                .flatMap(result -> coverage(result).stream())
                .distinct()
                .toList();
    }

    /** Returns the findings, the worst of each sample first. */
    public List<FindingLine> findings() {
        return samples.stream()
                .flatMap(sample -> Stream.concat(
                        sample.undecided().stream()
                                .map(row -> new FindingLine(
                                        sample.sample(),
                                        row.analyte(),
                                        row.reported(),
                                        "",
                                        List.of(),
                                        words.say("undecided"),
                                        words.say("undecided.line", row.line()),
                                        "inconclusive")),
                        Descriptions.worstFirst(sample).stream()
                                .filter(result -> !isNotFound(result))
                                .map(result -> line(sample, result))))
                .toList();
    }

    /** Returns how many results are in the annex. */
    public long notFound() {
        return samples.stream()
                .flatMap(sample -> sample.results().stream())
                .filter(FindingLines::isNotFound)
                .count();
    }

    /** Returns the annex. */
    public List<AnnexPart> annex() {
        Map<List<AnnexLine>, List<String>> parts = new LinkedHashMap<>();
        for (SampleDecision sample : samples) {
            Map<String, List<String>> byLevel = sample.results().stream()
                    .filter(FindingLines::isNotFound)
                    .sorted(Comparator.comparing(result -> Names.fold(result.analyte())))
                    .collect(Collectors.groupingBy(
                            this::figure,
                            TreeMap::new,
                            Collectors.mapping(
                                    result -> nameOf(result) + "\u00A0(" + limitOf(result) + ")",
                                    Collectors.toList())));
            List<AnnexLine> lines = byLevel.entrySet().stream()
                    .map(level -> new AnnexLine(level.getKey(), String.join("; ", level.getValue())))
                    .toList();
            if (!lines.isEmpty()) {
                parts.computeIfAbsent(lines, absent -> new ArrayList<>()).add(sample.sample());
            }
        }
        return parts.entrySet().stream()
                .map(part -> new AnnexPart(String.join(", ", part.getValue()), part.getKey()))
                .toList();
    }

    /**
     * Returns what a pack said, for the language in which it said it, and what can be said in its place for any other.
     */
    List<String> inItsLanguage(String statement, Function<Phrasebook, String> otherwise) {
        return words.each(book -> book.language().equals(statementsLanguage) ? statement : otherwise.apply(book));
    }

    private static boolean isNotFound(ResultDecision result) {
        boolean isBelow = result.value() == null
                ? !">".equals(result.qualifier()) && !result.reported().matches("(?i)(detect|trace).*")
                : result.value().signum() == 0;
        return isBelow
                && result.cleared()
                && result.verdict() != Outcome.INCONCLUSIVE
                && result.verdict() != Outcome.NON_COMPLIANT;
    }

    private FindingLine line(SampleDecision sample, ResultDecision result) {
        List<String> remarks = new ArrayList<>(
                result.situation() == Situation.IV && result.cleared()
                        ? List.of()
                        : inItsLanguage(result.statement(), book -> bySituation(book, result)));
        String basis = result.convertedTo();
        if (basis != null) {
            remarks.addAll(words.each(book -> book.say("basis", book.translate(basis))));
        }
        if (result.correctedForRecovery()) {
            remarks.addAll(words.say("recovery"));
        }
        result.warnings().forEach(warning -> remarks.addAll(inItsLanguage(warning, book -> "")));
        String limit =
                result.limit() == null && result.lowerLimit() == null ? "–" : limitOf(result) + " " + result.unit();
        return new FindingLine(
                sample.sample(),
                nameOf(result),
                figure(result),
                limit,
                source(result),
                words.say(result.verdict().toString()),
                remarks,
                result.verdict().toString());
    }

    private static String bySituation(Phrasebook book, ResultDecision result) {
        boolean isInDoubt = result.doubts().stream().anyMatch(DoubtReport::stops);
        return isInDoubt || result.situation() == null ? "" : book.say("situation." + result.situation());
    }

    private String figure(ResultDecision result) {
        return result.value() == null && result.reportingLimit() == null
                ? "<LOQ"
                : words.first().figures(Descriptions.figure(result));
    }

    private String limitOf(ResultDecision result) {
        BigDecimal maximum = result.limit();
        if (result.lowerLimit() != null) {
            return words.first()
                    .figures(
                            maximum == null
                                    ? "≥" + Decimals.display(result.lowerLimit())
                                    : Decimals.display(result.lowerLimit()) + "–" + Decimals.display(maximum));
        }
        if (maximum == null) {
            return "–";
        }
        return maximum.signum() == 0 ? "ND" : words.first().figures(Decimals.display(maximum));
    }

    /** A table is named by its file and line; the basis of the decision gives its publisher and date. */
    private List<String> source(ResultDecision result) {
        if (result.limit() == null && result.lowerLimit() == null) {
            return List.of();
        }
        String source = result.limitSource();
        if (source.matches("(?s)(row|default)\\b(?!\\.).*")) {
            return words.say(source.startsWith("row") ? "source.row" : "source.default");
        }
        return !citesFiles ? List.of() : List.of(source.replaceFirst("(?s)(:\\d+).*", "$1"));
    }

    private String nameOf(ResultDecision result) {
        String meaning = meanings.get(result.analyte());
        return meaning == null ? result.analyte() : words.first().say("takenAs", result.analyte(), meaning);
    }

    /**
     * A k from Student's t was chosen for 95 %, and has more digits than people state. Any other is taken as normal.
     */
    private List<String> coverage(ResultDecision result) {
        BigDecimal exact = requireNonNull(result.coverageFactor()).stripTrailingZeros();
        BigDecimal k = exact.round(new MathContext(3));
        boolean isStudents = result.uncertaintySource() == UncertaintySource.METHOD
                && exact.scale() > 2
                && !NORMAL_QUANTILES.contains(exact.toPlainString());
        double tails = isStudents ? 0.05 : 2 * Coverage.upperTail(k.doubleValue(), Double.POSITIVE_INFINITY);
        BigDecimal level = Decimals.of(100 * (1 - tails)).setScale(tails < 0.01 ? 1 : 0, RoundingMode.HALF_UP);
        return words.each(book -> book.say(
                        "coverage." + result.uncertaintySource(),
                        book.figures(k.toPlainString()),
                        book.figures(level.toPlainString()),
                        String.valueOf(result.uncertaintyOrigin()))
                + (result.uncertaintyFactor() == null ? "" : " " + book.say("lognormal")));
    }
}
