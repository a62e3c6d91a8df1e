package org.limen.output.certificate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.LotDecision;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.uncertainty.Coverage;
import org.limen.facts.UncertaintySource;
import org.limen.output.report.Descriptions;
import org.limen.output.wording.Phrasebook;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.Issuance;

/** All that a certificate or a notice says. The page and the PDF are both made from it. */
public final class Certificate {

    private static final Set<String> NORMAL_QUANTILES = Set.of("1.645", "2.326", "2.576", "3.291");

    private final ConformityDocument subject;
    private final Authority authority;
    private final Issuance issuance;
    private final DocumentWording words;
    private final RunCircumstances run;
    private final FindingLines lines;

    /**
     * What a document needs of its run besides the decisions.
     *
     * @param language that of the statements
     * @param settings the parameters that replaced the pack's
     * @param details the consignment's details that were given beside the file
     * @param tables the names of the tables of limits
     */
    public record RunCircumstances(
            String language, Map<String, String> settings, Map<String, String> details, List<String> tables) {}

    /** A label with its text, each in the document's languages. */
    public record LabelledText(List<String> label, List<String> text) {}

    /** Puts a document together. */
    public Certificate(
            ConformityDocument subject,
            RunCircumstances run,
            Authority authority,
            Issuance issuance,
            DocumentWording words) {
        this.subject = subject;
        this.run = run;
        this.authority = authority;
        this.issuance = issuance;
        this.words = words;
        this.lines = new FindingLines(subject.samples(), words, run.language.replaceFirst("[-_].*", ""));
    }

    /** Returns who issues it. */
    public Authority authority() {
        return authority;
    }

    /** Returns its number, date and the like. */
    public Issuance issuance() {
        return issuance;
    }

    /** Returns its words. */
    public DocumentWording words() {
        return words;
    }

    /** Returns its results. */
    public FindingLines lines() {
        return lines;
    }

    /** Tells whether it covers several samples. */
    public boolean isOfALot() {
        return subject.isOfALot();
    }

    /** Tells whether it is a certificate rather than a notice. */
    public boolean isCleared() {
        return subject.isCertificate(issuance.officers());
    }

    /** Returns its title. */
    public List<String> title() {
        return words.say(isCleared() ? "certificate" : "notice");
    }

    /** Returns the name of its sample or lot. */
    public String name() {
        return subject.name();
    }

    /** Returns what is written across each page; nothing for a real, recorded document. */
    public List<String> marks() {
        return Stream.concat(
                        issuance.example() ? words.say("mark.example").stream() : Stream.empty(),
                        issuance.recorded() ? Stream.empty() : words.say("mark.unrecorded").stream())
                .toList();
    }

    /** Returns its public address as a QR code, in a data URI. */
    public String qrCode() {
        return QrCode.of(issuance.address());
    }

    /** Returns the consignment: its name, and each detail that is known. */
    public List<LabelledText> consignment() {
        List<LabelledText> all = new ArrayList<>();
        if (!issuance.follows().isEmpty()) {
            all.add(labelled("follows", issuance.follows()));
        }
        LotDecision lot = subject.lot();
        if (lot != null) {
            all.add(labelled("lot", lot.lot()));
        }
        all.add(labelled(
                subject.isOfALot() ? "samples" : "sample",
                subject.samples().stream().map(SampleDecision::sample).collect(joining(", "))));
        ConsignmentDetails.of(subject.samples(), run.details)
                .values()
                .forEach((detail, value) -> all.add(labelled(detail.toString(), value)));
        String methods = results()
                .map(ResultDecision::method)
                .filter(Objects::nonNull)
                .distinct()
                .collect(joining(", "));
        if (!methods.isEmpty()) {
            all.add(labelled("method", methods));
        }
        all.add(labelled("dates", subject.dates()));
        return all;
    }

    /** Returns the conclusion in a few words. */
    public List<String> headline() {
        Issuance.OfficersDecision officers = issuance.officers();
        boolean isTheRulesOwn = officers == null || officers.cleared() == subject.isCertificate();
        return words.each(book -> book.say(isCleared() ? "cleared" : "stopped")
                + (isTheRulesOwn ? book.say("colon") + " " + book.translate(subject.action()) : ""));
    }

    /** Returns the sentences of the conclusion. */
    public List<List<String>> conclusion() {
        List<List<String>> all = new ArrayList<>();
        String kind = subject.isOfALot() ? "lot" : "sample";
        all.add(words.say(
                kind + (subject.isCertificate() ? ".cleared" : ".stopped"),
                subject.name(),
                subject.policy().name()));
        Issuance.OfficersDecision officers = issuance.officers();
        if (officers != null) {
            String why = officers.afterABlock() ? "officers.afterABlock" : "officers.cleared";
            all.add(words.say(
                    officers.cleared() ? why : "officers.stopped",
                    officers.first(),
                    officers.second(),
                    officers.reason()));
        }
        LotDecision lot = subject.lot();
        if (lot != null && !lot.cleared() && !subject.isOfALot()) {
            all.add(words.say("itsLot.stopped", lot.lot()));
        }
        Stream.concat(
                        lot == null ? Stream.empty() : lot.statements().stream(),
                        subject.samples().stream().flatMap(sample -> sample.statements().stream()))
                .distinct()
                .forEach(statement -> all.add(lines.inItsLanguage(
                        statement,
                        book -> subject.isCertificate() || isExplainedByAResult()
                                ? ""
                                : book.say("quoted", statement))));
        doubts().filter(DoubtReport::stops)
                .forEach(doubt -> all.add(words.each(book -> doubt(book, "doubt.open", doubt))));
        subject.samples().stream()
                .flatMap(sample -> sample.problems().stream())
                .forEach(problem -> all.add(words.each(book -> book.language().equals(Phrasebook.ENGLISH)
                        ? book.say("undecided.why", problem.line(), Descriptions.cause(problem))
                        : "")));
        Issuance.Replacement replaces = issuance.replaces();
        if (replaces != null) {
            all.add(words.say("replaces", replaces.number(), replaces.reason()));
        }
        return all.stream().filter(sentence -> !sentence.isEmpty()).distinct().toList();
    }

    /** Returns the basis of the decision. */
    public List<LabelledText> basis() {
        PolicyStamp policy = subject.policy();
        List<LabelledText> all = new ArrayList<>();
        MarketStamp market = policy.market();
        if (market != null) {
            all.add(labelled("market", market.name()));
        }
        all.add(new LabelledText(words.say("limits"), tables(market)));
        all.add(new LabelledText(words.say("rule"), words.each(book -> book.figures(book.translate(policy.title())))));
        all.add(labelled(
                "overrides",
                run.settings.entrySet().stream()
                        .map(setting -> setting.getKey() + " = " + setting.getValue())
                        .collect(joining("; "))));
        all.add(new LabelledText(
                words.say("uncertainty"),
                results()
                        .filter(result -> result.coverageFactor() != null)
                        .flatMap(result -> coverage(result).stream())
                        .distinct()
                        .toList()));
        all.add(new LabelledText(
                words.say("waived"),
                doubts().filter(doubt -> doubt.decisive() && !doubt.stops())
                        .flatMap(doubt -> words.each(book -> doubt(book, "doubt.waived", doubt)).stream())
                        .distinct()
                        .toList()));
        all.add(new LabelledText(
                words.say("harmless"),
                doubts().filter(doubt -> !doubt.decisive())
                        .flatMap(doubt -> words.each(book -> doubt(book, "doubt.harmless", doubt)).stream())
                        .distinct()
                        .toList()));
        all.add(labelled("unread", subject.notRead().isEmpty() ? "" : Descriptions.notRead(subject.notRead())));
        all.add(labelled("pack", policy.name() + " " + policy.version() + ", " + policy.digest()));
        all.add(labelled("record", issuance.record()));
        return all.stream().filter(line -> !line.text.isEmpty()).toList();
    }

    private List<String> tables(@Nullable MarketStamp market) {
        List<String> all = new ArrayList<>();
        if (market == null) {
            run.tables.forEach(table -> all.addAll(words.say("table.undated", table)));
        } else {
            market.tables().stream()
                    .filter(table -> table.holds().equals("limits"))
                    .forEach(table -> all.addAll(words.say(
                            table.old() ? "table.old" : "table", table.file(), table.publisher(), table.date())));
        }
        if (results()
                .anyMatch(
                        result -> result.limit() != null && result.limitSource().matches("(?s)row\\b(?!\\.).*"))) {
            all.addAll(words.say("table.row"));
        }
        return all;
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

    /** A doubt's own sentence is in English; another language names its kind. */
    private static String doubt(Phrasebook book, String key, DoubtReport doubt) {
        return book.say(key, doubt.kind(), doubt.toString());
    }

    private boolean isExplainedByAResult() {
        return results().anyMatch(result -> !result.cleared() && result.situation() != null);
    }

    private Stream<DoubtReport> doubts() {
        return new Consignment(subject.lot(), subject.samples()).doubts().stream();
    }

    private Stream<ResultDecision> results() {
        return subject.samples().stream().flatMap(sample -> sample.results().stream());
    }

    private LabelledText labelled(String key, String text) {
        return new LabelledText(words.say(key), text.isEmpty() ? List.of() : List.of(text));
    }

    /** Returns the consignment's details as the rows of two columns, filled downwards. The last may have only one. */
    public List<List<LabelledText>> consignmentInTwoColumns() {
        List<LabelledText> details = consignment();
        int rows = (details.size() + 1) / 2;
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.of(row, row + rows)
                        .filter(place -> place < details.size())
                        .mapToObj(details::get)
                        .toList())
                .toList();
    }
}
