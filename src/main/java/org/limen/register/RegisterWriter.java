package org.limen.register;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.text.Digest;
import org.limen.input.files.BuildVersion;
import org.limen.input.files.Source;
import org.limen.input.files.Spool;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.Listing.IndexEntry;
import org.limen.register.RegisterRecord.Authorship;
import org.limen.register.RegisterRecord.Contents;
import org.limen.register.RegisterRecord.Correction;
import org.limen.register.RegisterRecord.Description;
import org.limen.register.RegisterRecord.RequestKey;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.Submission;

/** Adds to a register in someone's name. Each addition is one transaction. */
public final class RegisterWriter {
    private final Register register;
    private final String user;
    private final Clock clock;

    /** A document's files by name, the first of which is its page, and what it can be found by. */
    public record DocumentDraft(
            StepKind kind, String subject, IndexEntry item, DocumentEntry entry, Map<String, Source> files) {}

    /** Writes in a user's name. */
    public RegisterWriter(Register register, String user, Clock clock) {
        this.register = register;
        this.user = user;
        this.clock = clock;
    }

    /**
     * Returns the record of this user's earlier request with the same key, if there was one.
     *
     * @throws ConflictException if that request asked for something else
     */
    public Optional<RegisterRecord> earlier(RequestKey request) {
        Optional<RegisterRecord> earlier = request.key().isEmpty()
                ? Optional.empty()
                : register.byRequest(ofThisUser(request).key());
        if (earlier.isPresent() && !earlier.get().request().digest().equals(request.digest())) {
            throw new ConflictException(message("register.keyReused"));
        }
        return earlier;
    }

    /** Records a run with everything that is needed to decide it again. */
    public RegisterRecord record(RunContent run, Correction correction, RequestKey request) {
        try (Spool decisions = new Spool()) {
            StoredForm.writeDecisions(run.decisions(), CloseShieldOutputStream.wrap(decisions));
            return record(
                    run,
                    Source.opening("decisions", () -> CloseShieldInputStream.wrap(decisions.read())),
                    correction,
                    request);
        } catch (IOException e) {
            throw ProblemException.of("the folder for temporary files", e);
        }
    }

    private RegisterRecord record(RunContent run, Source decisions, Correction correction, RequestKey request) {
        byte[] pack = StoredForm.writePack(run.pack());
        Description about = new Description(
                RegisterRecord.RUN,
                run.decisions().policy().toString(),
                run.job().results(),
                0);
        return register.transaction(() -> earlier(request).orElseGet(() -> {
            if (correction.supersedes() != 0) {
                require(!correction.reason().isBlank(), "register.correctionWithoutReason");
                requireCurrent(register.get(correction.supersedes()));
            }
            Contents contents = new Contents(
                    StoredForm.writeJob(run.job(), run.filing()),
                    keep(run.files()),
                    register.files().keep(pack),
                    register.files().keep(decisions));
            RegisterRecord record = append(about, correction, ofThisUser(request), contents, items(run.decisions()));
            indexer().add(record, run.decisions());
            return record;
        }));
    }

    /** Records a document about a run, or about the consignment that a record first declared. */
    public RegisterRecord issue(RegisterRecord run, DocumentDraft draft, String reason) {
        return register.transaction(() -> {
            Contents contents = new Contents(
                    StoredForm.writeDocument(draft.entry),
                    keep(draft.files),
                    "",
                    draft.files.values().iterator().next().digest());
            return indexed(append(
                    new Description(draft.kind.toString(), run.about().policy(), draft.subject, run.id()),
                    new Correction(0, reason),
                    RequestKey.NONE,
                    contents,
                    List.of(draft.item)));
        });
    }

    /** Records further files of a document. */
    public RegisterRecord addRenditions(RegisterRecord document, Map<String, Source> files) {
        return add(
                like(document, RegisterRecord.RENDITION),
                Correction.NONE,
                Map.of(RecordIndexer.DOCUMENT, String.valueOf(document.id())),
                files);
    }

    /** Records that a document is withdrawn. */
    public RegisterRecord withdraw(RegisterRecord document, String reason) {
        return add(
                like(document, StepKind.WITHDRAWAL.toString()),
                new Correction(document.id(), reason),
                Map.of(),
                Map.of());
    }

    /** Records a comment, an attachment or an officer's decision on a submission. */
    public RegisterRecord addStep(Submission submission, StepKind kind, String text, Map<String, Source> files) {
        return add(
                new Description(
                        kind.toString(),
                        register.get(submission.run()).about().policy(),
                        submission.subject(),
                        submission.run()),
                new Correction(0, text),
                Map.of(),
                files);
    }

    /**
     * Records a step of a declared consignment.
     *
     * @param entry what the step says, as JSON
     */
    public RegisterRecord addStep(Description about, Correction correction, String entry, Map<String, Source> files) {
        return register.transaction(() -> indexed(
                append(about, correction, RequestKey.NONE, new Contents(entry, keep(files), "", ""), List.of())));
    }

    /** Records something that a desk keeps beside its runs, such as a sender's layout. */
    public RegisterRecord keep(String kind, String subject, Map<String, String> attributes, Source file) {
        return add(new Description(kind, "", subject, 0), Correction.NONE, attributes, Map.of(file.name(), file));
    }

    /** Refuses a record that is not a run, or that was altered or corrected. */
    public void requireCurrent(RegisterRecord run) {
        require(run.isRun() && register.isIntact(run), "register.notAnIntactRun", run.id());
        register.supersededBy(run).ifPresent(later -> {
            throw new BadValueException(message("register.superseded", run.id(), later));
        });
    }

    private RegisterRecord add(
            Description about, Correction correction, Map<String, String> attributes, Map<String, Source> files) {
        return addStep(about, correction, StoredForm.writeTexts(attributes), files);
    }

    private RegisterRecord append(
            Description about, Correction correction, RequestKey request, Contents contents, List<IndexEntry> items) {
        Optional<RegisterRecord> head = register.head();
        RegisterRecord unhashed = new RegisterRecord(
                head.map(RegisterRecord::id).orElse(0L) + 1,
                about,
                authorship(),
                correction,
                request,
                contents,
                head.map(RegisterRecord::hash).orElse(""),
                "");
        RegisterRecord record = unhashed.withHash(unhashed.digest(items));
        register.insert(record, items);
        return record;
    }

    private RegisterRecord indexed(RegisterRecord record) {
        indexer().add(record);
        return record;
    }

    private RecordIndexer indexer() {
        return new RecordIndexer(register, register.database());
    }

    /** Stores some files, and returns their hashes by name as JSON. */
    private String keep(Map<String, Source> files) {
        Map<String, String> hashes = new HashMap<>();
        files.forEach((name, file) -> hashes.put(name, register.files().keep(file)));
        return StoredForm.writeTexts(hashes);
    }

    private static Description like(RegisterRecord document, String kind) {
        return new Description(
                kind,
                document.about().policy(),
                document.about().subject(),
                document.about().run());
    }

    private static List<IndexEntry> items(Decisions decisions) {
        List<IndexEntry> items = new ArrayList<>();
        for (Consignment consignment : decisions.consignments()) {
            String lot = consignment.lot() == null ? "" : consignment.name();
            Function<SampleDecision, String> date = sample -> sample.results().stream()
                    .map(ResultDecision::date)
                    .findFirst()
                    .orElse(decisions.summary().date());
            if (!lot.isEmpty()) {
                items.add(new IndexEntry(
                        "",
                        lot,
                        date.apply(consignment.samples().get(0)),
                        consignment.action(),
                        consignment.cleared()));
            }
            consignment
                    .samples()
                    .forEach(sample -> items.add(new IndexEntry(
                            sample.sample(), lot, date.apply(sample), sample.action(), sample.cleared())));
        }
        return items;
    }

    /** Each sender has keys of their own. */
    private RequestKey ofThisUser(RequestKey request) {
        return request.key().isEmpty()
                ? request
                : new RequestKey(
                        "request " + new Digest().add(user).add(request.key()).hex(), request.digest());
    }

    private Authorship authorship() {
        return new Authorship(clock.instant().truncatedTo(ChronoUnit.SECONDS).toString(), user, BuildVersion.id());
    }
}
