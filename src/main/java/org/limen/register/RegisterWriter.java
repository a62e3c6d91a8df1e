package org.limen.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.io.files.BuildVersion;
import org.limen.problem.BadValueException;
import org.limen.register.RegisterRecord.Authorship;
import org.limen.register.RegisterRecord.Contents;
import org.limen.register.RegisterRecord.Correction;
import org.limen.register.RegisterRecord.Description;
import org.limen.register.RegisterRecord.RequestKey;
import org.limen.text.Digest;

/** Adds to a register in someone's name. Each addition is one transaction. */
public final class RegisterWriter {
    private final Register register;
    private final String user;
    private final Clock clock;

    /** Tells that a request's key was used before for something else. */
    public static final class KeyReused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        KeyReused() {
            super("this idempotency key was used for a different request; send a new key");
        }
    }

    /**
     * A certificate or notice that is yet to get its number.
     *
     * @param kind {@code certificate} or {@code notice}
     * @param subject the name that tells its sample or lot from all others in the run
     * @param page makes the document, given its number and who issues it when
     */
    public record DocumentDraft(
            String kind, String subject, Listing.IndexEntry indexEntry, BiFunction<Long, Authorship, String> page) {}

    /** Writes in a user's name. */
    public RegisterWriter(Register register, String user, Clock clock) {
        this.register = register;
        this.user = user;
        this.clock = clock;
    }

    /**
     * Returns the record of this user's earlier request with the same key, if there was one.
     *
     * @throws KeyReused if that request asked for something else
     */
    public Optional<RegisterRecord> earlier(RequestKey request) {
        Optional<RegisterRecord> earlier = request.key().isEmpty()
                ? Optional.empty()
                : register.byRequest(ofThisUser(request).key());
        if (earlier.isPresent() && !earlier.get().request().digest().equals(request.digest())) {
            throw new KeyReused();
        }
        return earlier;
    }

    /** Records a run with everything that is needed to decide it again. */
    public RegisterRecord record(RunContent run, Correction correction, RequestKey request) {
        byte[] decisions = StoredForm.writeDecisions(run.decisions());
        byte[] pack = StoredForm.writePack(run.pack());
        Description about = new Description(
                RegisterRecord.RUN,
                run.decisions().policy().toString(),
                run.job().results(),
                0);
        return register.database()
                .transaction(() -> earlier(request).orElseGet(() -> {
                    if (correction.supersedes() != 0) {
                        BadValueException.require(
                                !correction.reason().isBlank(),
                                "a correction needs its reason; give one with --reason");
                        requireCurrent(register.get(correction.supersedes()));
                    }
                    Map<String, String> hashes = new HashMap<>();
                    run.files().forEach((name, bytes) -> hashes.put(name, register.keep(bytes)));
                    Contents contents = new Contents(
                            StoredForm.writeJob(run.job()),
                            StoredForm.writeHashes(hashes),
                            register.keep(pack),
                            register.keep(decisions));
                    return register.append(
                            new RegisterRecord(
                                    nextId(),
                                    about,
                                    authorship(),
                                    correction,
                                    ofThisUser(request),
                                    contents,
                                    previous(),
                                    ""),
                            items(run.decisions()));
                }));
    }

    /** Records a document about a run, or returns the one that was issued before for the same subject. */
    public RegisterRecord issue(RegisterRecord run, DocumentDraft draft) {
        RequestKey request = new RequestKey("document " + run.id() + " " + draft.subject, "");
        Description about = new Description(draft.kind, run.about().policy(), draft.subject, run.id());
        return register.database().transaction(() -> {
            requireCurrent(run);
            return register.byRequest(request.key()).orElseGet(() -> {
                long id = nextId();
                Authorship authorship = authorship();
                String page = register.keep(draft.page.apply(id, authorship).getBytes(UTF_8));
                return register.append(
                        new RegisterRecord(
                                id,
                                about,
                                authorship,
                                Correction.NONE,
                                request,
                                new Contents("", "{}", "", page),
                                previous(),
                                ""),
                        List.of(draft.indexEntry));
            });
        });
    }

    private void requireCurrent(RegisterRecord run) {
        BadValueException.require(
                run.isRun() && register.isIntact(run),
                "record " + run.id() + " is not an intact run; name the record of the decisions");
        register.supersededBy(run).ifPresent(later -> {
            throw new BadValueException("record " + run.id() + " is superseded; use record " + later);
        });
    }

    private static List<Listing.IndexEntry> items(Decisions decisions) {
        List<Listing.IndexEntry> items = new ArrayList<>();
        for (Consignment consignment : decisions.consignments()) {
            String lot = consignment.lot() == null ? "" : consignment.name();
            Function<SampleDecision, String> date = sample -> sample.results().stream()
                    .map(ResultDecision::date)
                    .findFirst()
                    .orElse(decisions.summary().date());
            if (!lot.isEmpty()) {
                items.add(new Listing.IndexEntry(
                        "",
                        lot,
                        date.apply(consignment.samples().get(0)),
                        consignment.action(),
                        consignment.cleared()));
            }
            consignment
                    .samples()
                    .forEach(sample -> items.add(new Listing.IndexEntry(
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

    private long nextId() {
        return register.head().map(RegisterRecord::id).orElse(0L) + 1;
    }

    private String previous() {
        return register.head().map(RegisterRecord::hash).orElse("");
    }

    private Authorship authorship() {
        return new Authorship(clock.instant().truncatedTo(ChronoUnit.SECONDS).toString(), user, BuildVersion.id());
    }
}
