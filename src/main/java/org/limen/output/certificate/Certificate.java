package org.limen.output.certificate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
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
import org.limen.facts.Situation;
import org.limen.output.report.Descriptions;
import org.limen.output.wording.Phrasebook;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.Issuance;

/** All that a statement of conformity or a notice says. */
public final class Certificate implements Printable {

    private static final int MOST_NAMED = 10;

    private final ConformityDocument subject;
    private final Letterhead letterhead;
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
    public Certificate(ConformityDocument subject, RunCircumstances run, Letterhead letterhead) {
        this.subject = subject;
        this.run = run;
        this.letterhead = letterhead;
        this.issuance = letterhead.issuance();
        this.words = letterhead.words();
        this.lines = FindingLines.ofARun(subject.samples(), words, run.language.replaceFirst("[-_].*", ""));
    }

    @Override
    public Letterhead letterhead() {
        return letterhead;
    }

    @Override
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

    @Override
    public List<String> title() {
        return words.say(isCleared() ? "certificate" : "notice");
    }

    @Override
    public String name() {
        return subject.name();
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

    /**
     * Returns why nobody should take a statement for an export certificate, where there is a particular reason: a
     * result in situation ii or iii, a limit from the row, or officers who overrode the rules.
     */
    public List<List<String>> cautions() {
        if (!isCleared()) {
            return List.of();
        }
        BiFunction<String, Predicate<ResultDecision>, List<String>> naming = (key, test) -> {
            String analytes = results()
                    .filter(test)
                    .map(ResultDecision::analyte)
                    .distinct()
                    .limit(MOST_NAMED)
                    .collect(joining(", "));
            return analytes.isEmpty() ? List.of() : words.say(key, analytes);
        };
        return Stream.of(
                        naming.apply(
                                "caution.doubt",
                                result -> result.situation() == Situation.II || result.situation() == Situation.III),
                        naming.apply("caution.row", result -> result.limits().isTheRows()),
                        subject.isCertificate() ? List.<String>of() : words.say("caution.officers"))
                .filter(caution -> !caution.isEmpty())
                .toList();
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
        if (isCleared()) {
            all.add(words.say("noExportCertificate"));
        }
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
        PolicyStamp border = policy.border();
        if (border != null) {
            all.add(new LabelledText(
                    words.say("borderRule"), words.each(book -> book.figures(book.translate(border.title())))));
        }
        all.add(labelled(
                "overrides",
                run.settings.entrySet().stream()
                        .map(setting -> setting.getKey() + " = " + setting.getValue())
                        .collect(joining("; "))));
        all.add(new LabelledText(words.say("uncertainty"), lines.uncertainties()));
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
        if (results().anyMatch(result -> result.limits().isTheRows())) {
            all.addAll(words.say("table.row"));
        }
        return all;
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
