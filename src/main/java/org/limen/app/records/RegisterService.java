package org.limen.app.records;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionService.RecordableRun;
import org.limen.app.documents.DocumentService;
import org.limen.app.documents.DocumentStatus;
import org.limen.app.documents.IssuingService;
import org.limen.input.files.Source;
import org.limen.input.files.Streamed;
import org.limen.output.OutputFormat;
import org.limen.output.report.html.Pages;
import org.limen.output.report.json.Json;
import org.limen.problem.BadValueException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterRecord.Correction;
import org.limen.register.RegisterRecord.RequestKey;
import org.limen.register.RegisterWriter;
import org.limen.register.RunContent;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.Filing.FollowUp;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;

/** Records runs, and shows what a register holds. */
public final class RegisterService {
    private static final int MOST_LOOKED_AT = 50;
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

    /**
     * Decides and records a run, unless the user's request was recorded under its key before. A follow-up that is
     * blocked withdraws the consignment's certificates.
     *
     * @param alongside records more in the same transaction
     */
    public RegisterRecord record(
            Supplier<RecordableRun> opening,
            Correction correction,
            RequestKey request,
            String user,
            Runnable alongside) {
        RegisterWriter writer = new RegisterWriter(register, user, clock);
        return writer.earlier(request).orElseGet(() -> {
            RecordableRun run = opening.get();
            RunContent content = run.decide();
            return register.transaction(() -> writer.earlier(request).orElseGet(() -> {
                run.requireCurrentHistory();
                RegisterRecord record = writer.record(content, correction, request);
                if (content.filing().follows() != null) {
                    followUp(record, content.filing().follows(), user);
                }
                alongside.run();
                return record;
            }));
        });
    }

    /** Returns what whoever recorded a run should hear of the earlier ones. */
    public List<String> remarks(RegisterRecord run) {
        List<String> remarks = new ArrayList<>();
        for (Submission submission : register.stories().continuing(run.id(), MOST_LOOKED_AT)) {
            String name = submission.goods().name();
            if (submission.state() == ConsignmentState.TO_APPROVE) {
                register.stories()
                        .of(submission)
                        .block(submission)
                        .ifPresent(block -> remarks.add("record " + block.run() + " did not clear " + name
                                + ", so its certificate needs a second person's approval"));
            } else if (!submission.cleared() && submission.consignment() != submission.id()) {
                register.stories()
                        .of(submission)
                        .certificatesInForce(submission)
                        .forEach(document -> remarks.add("certificate " + document.title() + " is in force for " + name
                                + ", which this run does not clear; if these are the same goods, withdraw record "
                                + document.record()));
            }
        }
        return remarks;
    }

    /**
     * Returns a record as a page. A run always gives its report: a certificate comes only from {@link IssuingService}.
     */
    public Streamed page(RegisterRecord record) {
        if (!record.isRun()) {
            byte[] document = new DocumentService(register, clock).file(record, "", OutputFormat.HTML);
            return out -> out.write(document);
        }
        Map<String, String> provenance = provenance(record);
        register.supersededBy(record).ifPresent(later -> provenance.put("Superseded", "by record " + later));
        return out -> Pages.batch(register.decisions(record), record.about().subject(), provenance, out);
    }

    /** Returns a record as the command line and the JSON interface give it. */
    public RecordView describe(RegisterRecord record) {
        RegisterRecord.Correction correction = record.correction();
        LongFunction<@Nullable Long> orNull = number -> number == 0 ? null : number;
        RecordView.RecordLinks links = new RecordView.RecordLinks(
                register.supersededBy(record).orElse(null),
                orNull.apply(correction.supersedes()),
                correction.reason().isEmpty() ? null : correction.reason(),
                orNull.apply(record.about().run()),
                register.stories()
                        .submissionOf(record.id())
                        .map(Submission::consignment)
                        .orElse(null));
        return new RecordView(
                record.id(),
                record.about().kind(),
                record.authorship().recordedAt(),
                record.authorship().recordedBy(),
                record.authorship().engine(),
                record.about().policy(),
                record.about().subject(),
                record.hash(),
                links,
                record.isDocument() ? documentFacts(record) : null,
                record.isRun() ? Json.read(record.contents().job(), JsonNode.class) : null,
                record.isDocument() ? register.documents().renditions(record.id()) : record.fileHashes(),
                record.isRun() ? register.decisions(record) : null);
    }

    private RecordView.DocumentFacts documentFacts(RegisterRecord document) {
        DocumentStatus status = new DocumentService(register, clock).status(document);
        return new RecordView.DocumentFacts(
                status.number(),
                status.status(),
                document.documentEntry()
                        .map(entry -> entry.issuance().address())
                        .orElse(null));
    }

    private void followUp(RegisterRecord run, FollowUp follows, String user) {
        List<Submission> further = register.stories().continuing(run.id(), MOST_LOOKED_AT).stream()
                .filter(submission -> !submission.receipt().purpose().isEmpty())
                .toList();
        require(!further.isEmpty(), "records.noSuchSubject", SubjectKeys.nameIn(follows.subject()), follows.purpose());
        Submission.Goods earlier = register.stories()
                .submission(follows.run(), follows.subject())
                .filter(first -> further.stream().anyMatch(first::contradicts))
                .map(Submission::goods)
                .orElse(null);
        if (earlier != null) {
            throw new BadValueException(message(
                    "records.otherGoods", follows.purpose(), earlier.name(), earlier.commodity(), earlier.exporter()));
        }
        further.stream()
                .filter(submission -> submission.ruling().clearance() == Clearance.BLOCKED)
                .forEach(submission -> new ReviewService(register, user, clock)
                        .withdrawCertificates(
                                register.stories().of(submission),
                                submission,
                                "The " + follows.purpose() + " in record " + run.id() + " is not cleared"));
    }
}
