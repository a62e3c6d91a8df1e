package org.limen.output.certificate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.limen.decision.DoubtReport;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.vocabulary.Spelling;
import org.limen.engine.checklist.ChecklistFacts;
import org.limen.engine.export.JudgedReports;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.OfficersApproval;
import org.limen.facts.export.ReadingPoint;
import org.limen.facts.export.ReportedSample;
import org.limen.facts.export.RequiredTest;
import org.limen.output.certificate.Certificate.LabelledText;
import org.limen.register.consignment.Issuance;
import org.limen.register.export.CheckedExport;

/** All that an export certificate says. Its boxes are those of the generic model in Codex CXG 38. */
public final class ExportCertificate implements Printable {
    private static final String NOT_DECLARED = "–";

    private final CheckedExport checked;
    private final Declaration declaration;
    private final JudgedReports judged;
    private final MarketStamp market;
    private final Letterhead letterhead;
    private final DocumentWording words;

    /** One laboratory's report, with a dash for what it does not say. */
    public record ReportLine(String laboratory, String accreditation, String number, String date, String samples) {}

    /** Puts a certificate together, from a checklist that is met. */
    public ExportCertificate(CheckedExport checked, Letterhead letterhead) {
        this.checked = checked;
        this.declaration = checked.facts().declaration();
        this.judged = requireNonNull(checked.judged());
        this.market = requireNonNull(judged.policy().market());
        this.letterhead = letterhead;
        this.words = letterhead.words();
    }

    @Override
    public Letterhead letterhead() {
        return letterhead;
    }

    @Override
    public List<String> title() {
        return words.say("export");
    }

    @Override
    public String name() {
        return declaration.reference();
    }

    @Override
    public FindingLines lines() {
        return FindingLines.ofReports(judged, words);
    }

    /** Tells whether its results are of several samples. */
    public boolean hasSeveralSamples() {
        return judged.decision().samples().size() > 1;
    }

    /** Returns its last day. */
    public String expires() {
        return requireNonNull(checked.checklist().expires());
    }

    /** Returns the boxes, row by row. */
    public List<List<LabelledText>> boxes() {
        List<String> authority = List.of(letterhead.issuance().authority());
        return List.of(
                List.of(
                        party("consignor", DeclaredField.EXPORTER, DeclaredField.EXPORTER_ADDRESS),
                        party("consignee", DeclaredField.CONSIGNEE, DeclaredField.CONSIGNEE_ADDRESS),
                        new LabelledText(words.say("competentAuthority"), authority),
                        new LabelledText(words.say("certifyingBody"), authority)),
                List.of(
                        country("originCountry", DeclaredField.ORIGIN),
                        country("destinationCountry", DeclaredField.DESTINATION),
                        box(DeclaredField.PLACE_OF_LOADING),
                        box(DeclaredField.POINT_OF_ENTRY)),
                List.of(
                        box(DeclaredField.TRANSPORT),
                        box(DeclaredField.TEMPERATURE),
                        box(DeclaredField.CONTAINER),
                        box(DeclaredField.SEAL)),
                List.of(
                        box(DeclaredField.COMMODITY),
                        box(DeclaredField.HS_CODE),
                        box(DeclaredField.LOT),
                        party("producer", DeclaredField.PRODUCER, DeclaredField.PRODUCER_ADDRESS)),
                List.of(
                        box(DeclaredField.QUANTITY),
                        box(DeclaredField.PACKAGES),
                        box(DeclaredField.LOT_QUANTITY),
                        box(DeclaredField.REFERENCE)));
    }

    /** Returns the laboratories' reports. A sample has its food beside it where the report calls that otherwise. */
    public List<ReportLine> reports() {
        return checked.facts().all(LaboratoryReport.class).stream()
                .map(report -> new ReportLine(
                        orADash(report.laboratory()),
                        orADash(report.accreditation()),
                        orADash(report.number()),
                        orADash(report.oldest()),
                        checked.facts().all(ReportedSample.class).stream()
                                .filter(sample -> sample.report().equals(report.name()))
                                .map(this::named)
                                .distinct()
                                .collect(joining("; "))))
                .toList();
    }

    /** Returns the sentences of the attestation. */
    public List<List<String>> attestation() {
        List<List<String>> all = new ArrayList<>(List.of(
                words.say(
                        "attestation",
                        declaration.lot(),
                        market.name(),
                        checked.facts().date()),
                words.say("attestation.scope")));
        Issuance.Replacement replaces = letterhead.issuance().replaces();
        if (replaces != null) {
            all.add(words.say("replaces", replaces.number(), replaces.reason()));
        }
        return all;
    }

    /** Returns the basis of the certificate. */
    public List<LabelledText> basis() {
        PolicyStamp policy = judged.policy();
        PolicyStamp border = requireNonNull(policy.border());
        ChecklistFacts facts = checked.facts();
        return Stream.of(
                        new LabelledText(words.say("market"), List.of(market.name())),
                        new LabelledText(words.say("limits"), tables("limits")),
                        new LabelledText(
                                words.say("requiredTests"),
                                Stream.of(facts.all(RequiredTest.class).stream()
                                                .map(RequiredTest::analyte)
                                                .collect(joining(", ")))
                                        .filter(tests -> !tests.isEmpty())
                                        .toList()),
                        new LabelledText(words.say("exportersRule"), rule(policy)),
                        new LabelledText(words.say("borderRule"), rule(border)),
                        new LabelledText(words.say("uncertainty"), lines().uncertainties()),
                        new LabelledText(
                                words.say("waived"),
                                judged.decision().doubts().stream()
                                        .filter(DoubtReport::decisive)
                                        .map(DoubtReport::toString)
                                        .distinct()
                                        .toList()),
                        new LabelledText(
                                words.say("confirmed"),
                                facts.all(ReadingPoint.class).stream()
                                        .map(point -> StringUtils.capitalize(
                                                words.first().say(point.text())))
                                        .distinct()
                                        .toList()),
                        new LabelledText(
                                words.say("approvals"),
                                facts.all(OfficersApproval.class).stream()
                                        .flatMap(approval ->
                                                words.say("approval", approval.officer(), approval.reason()).stream())
                                        .toList()),
                        new LabelledText(
                                words.say("pack"),
                                Stream.of(policy, border, checked.checklist().pack())
                                        .map(pack -> pack.name() + " " + pack.version() + ", " + pack.digest())
                                        .distinct()
                                        .toList()),
                        new LabelledText(
                                words.say("record"),
                                List.of(letterhead.issuance().record())))
                .filter(line -> !line.text().isEmpty())
                .toList();
    }

    private List<String> rule(PolicyStamp pack) {
        return words.each(book -> book.figures(book.translate(pack.title())));
    }

    private List<String> tables(String holding) {
        return market.tables().stream()
                .filter(table -> table.holds().equals(holding))
                .flatMap(table -> words.say("edition", table.publisher(), table.date()).stream())
                .distinct()
                .toList();
    }

    private String named(ReportedSample sample) {
        return Spelling.ofFood(sample.food()).equals(Spelling.ofFood(declaration.commodity()))
                ? sample.name()
                : sample.name() + ", " + words.first().say("takenAs", sample.food(), declaration.commodity());
    }

    private LabelledText box(DeclaredField field) {
        return new LabelledText(words.say("box." + field), List.of(orADash(declaration.get(field))));
    }

    private LabelledText party(String box, DeclaredField name, DeclaredField address) {
        return new LabelledText(
                words.say(box),
                Stream.of(orADash(declaration.get(name)), declaration.get(address))
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    private LabelledText country(String box, DeclaredField field) {
        return new LabelledText(words.say(box), words.each(book -> declaration.shown(field, book.language())));
    }

    private static String orADash(String text) {
        return text.isEmpty() ? NOT_DECLARED : text;
    }
}
