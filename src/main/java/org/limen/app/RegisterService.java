package org.limen.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.limen.certificate.ConformityDocument;
import org.limen.decision.LotDecision;
import org.limen.io.files.Source;
import org.limen.register.Listing;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterRecord.Authorship;
import org.limen.register.RegisterRecord.Correction;
import org.limen.register.RegisterRecord.RequestKey;
import org.limen.register.RegisterWriter;
import org.limen.register.RunContent;
import org.limen.report.Wording;
import org.limen.report.html.Pages;
import org.limen.report.json.Json;

/** Records runs, issues their documents, and shows what a register holds. */
public final class RegisterService {
    private final Register register;
    private final Clock clock;

    /** Works on one register. */
    public RegisterService(Register register, Clock clock) {
        this.register = register;
        this.clock = clock;
    }

    /** Returns the lines by which a page points to a run's record. */
    public static Map<String, String> provenance(RegisterRecord run) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Decided",
                "in record " + run.id() + ", from "
                        + Source.shortName(run.about().subject()) + ", by "
                        + run.authorship().recordedBy());
        lines.put("Record hash", run.hash());
        lines.put("Engine", "Limen " + run.authorship().engine());
        return lines;
    }

    /** Decides and records a run, unless the user's request was recorded under its key before. */
    public RegisterRecord record(Supplier<RunContent> run, Correction correction, RequestKey request, String user) {
        RegisterWriter writer = new RegisterWriter(register, user, clock);
        return writer.earlier(request).orElseGet(() -> writer.record(run.get(), correction, request));
    }

    /** Issues the certificate or notice for a sample or lot of a run, or returns the one that was issued before. */
    public RegisterRecord issue(long runId, String subject, String user) {
        RegisterRecord run = register.get(runId);
        ConformityDocument document = ConformityDocument.of(register.decisions(run), subject);
        LotDecision lot = document.lot();
        Listing.IndexEntry entry = new Listing.IndexEntry(
                document.kind().equals("Lot") ? "" : document.name(),
                lot == null ? "" : lot.lot(),
                document.dates(),
                document.action(),
                document.isCertificate());
        RegisterWriter.DocumentDraft draft = new RegisterWriter.DocumentDraft(
                document.isCertificate() ? "certificate" : "notice",
                document.key(),
                entry,
                (number, issued) -> page(document, run, number, issued));
        return new RegisterWriter(register, user, clock).issue(run, draft);
    }

    /** Returns a certificate or notice as it was issued, marked as withdrawn if its run was corrected since. */
    public String document(RegisterRecord document) {
        String page = register.document(document);
        return register.supersededBy(document)
                .map(later -> page.replace(
                        Pages.STATUS_SLOT, "<div id=\"status\">Withdrawn: superseded by record " + later + "</div>"))
                .orElse(page);
    }

    /** Returns a record as a page. A run always gives its report: a certificate comes only from {@link #issue}. */
    public String page(RegisterRecord record) {
        if (!record.isRun()) {
            return document(record);
        }
        Map<String, String> provenance = provenance(record);
        register.supersededBy(record).ifPresent(later -> provenance.put("Superseded", "by record " + later));
        return Pages.batch(register.decisions(record), record.about().subject(), provenance);
    }

    /** Returns a record as the command line and the JSON interface give it. */
    public ObjectNode describe(RegisterRecord record) {
        ObjectNode json = Json.fields(Map.of("record", record.id()))
                .put("kind", record.about().kind())
                .put("recordedAt", record.authorship().recordedAt())
                .put("recordedBy", record.authorship().recordedBy())
                .put("engine", record.authorship().engine())
                .put("policy", record.about().policy())
                .put("subject", record.about().subject())
                .put("hash", record.hash());
        register.supersededBy(record).ifPresent(later -> json.put("supersededBy", later));
        if (record.correction().supersedes() != 0) {
            json.put("supersedes", record.correction().supersedes())
                    .put("reason", record.correction().reason());
        }
        if (!record.isRun()) {
            return json.put("run", record.about().run());
        }
        json.set("job", Json.read(record.contents().job(), JsonNode.class));
        json.set("files", Json.fields(record.fileHashes()));
        return json.set("decisions", Json.fields(register.decisions(record)));
    }

    private static String page(ConformityDocument document, RegisterRecord run, long number, Authorship issued) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("Document number", String.valueOf(number));
        lines.put("Issued", Wording.moment(issued.recordedAt()) + " by " + issued.recordedBy());
        lines.putAll(provenance(run));
        return Pages.attestation(document, lines);
    }
}
