package org.limen.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.limen.batch.Job;
import org.limen.certificate.ConformityDocument;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.io.files.BuildVersion;
import org.limen.io.files.Source;
import org.limen.policy.Pack;
import org.limen.policy.PackSource;
import org.limen.problem.BadValueException;
import org.limen.report.Wording;
import org.limen.report.html.Pages;
import org.limen.report.json.Json;
import org.limen.text.Digest;

/** Adds to a register in someone's name. Each addition is one transaction. */
public record RegisterWriter(Register register, String name, Clock clock) {

    /**
     * Why a run is recorded, beyond the run itself.
     *
     * @param supersedes the run that it corrects, or 0
     * @param key what marks a repeat of the same request, or empty
     * @param digest what that request asked for
     */
    public record Request(long supersedes, String reason, String key, String digest) {}

    /** Tells that a request's key was used before for something else. */
    public static final class KeyReused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        KeyReused() {
            super("this idempotency key was used for a different request; send a new key");
        }
    }

    /** Returns the record of an earlier request with the same key, if there was one. */
    public Optional<RegisterRecord> earlier(Request request) {
        Optional<RegisterRecord> earlier =
                request.key.isEmpty() ? Optional.empty() : register.byRequest(keyOf(request));
        if (earlier.isPresent() && !earlier.get().requestDigest().equals(request.digest)) {
            throw new KeyReused();
        }
        return earlier;
    }

    /** Records a run with everything that is needed to decide it again. */
    public RegisterRecord record(Job job, Pack pack, InputSnapshot snapshot, Decisions decisions, Request request) {
        byte[] content = Json.line(decisions).getBytes(UTF_8);
        byte[] law = Json.line(pack.layers().stream()
                        .map(layer -> new PackSource(layer.location(), layer.law()))
                        .toList())
                .getBytes(UTF_8);
        return register.database()
                .transaction(() -> earlier(request).orElseGet(() -> {
                    if (request.supersedes != 0) {
                        BadValueException.require(
                                !request.reason.isBlank(), "a correction needs its reason; give one with --reason");
                        requireCurrent(register.get(request.supersedes));
                    }
                    Map<String, String> files = new TreeMap<>();
                    snapshot.files().forEach((file, bytes) -> files.put(file, register.keep(bytes)));
                    return register.append(
                            new RegisterRecord(
                                    nextId(),
                                    RegisterRecord.RUN,
                                    now(),
                                    name,
                                    BuildVersion.id(),
                                    decisions.policy().toString(),
                                    job.results(),
                                    0,
                                    request.supersedes,
                                    request.reason,
                                    request.key.isEmpty() ? "" : keyOf(request),
                                    request.digest,
                                    Json.line(job),
                                    Json.line(files),
                                    register.keep(law),
                                    register.keep(content),
                                    previous(),
                                    ""),
                            items(decisions));
                }));
    }

    /** Issues the certificate or notice for a sample or lot of a run, or returns the one that was issued before. */
    public RegisterRecord issue(long runId, String subject) {
        RegisterRecord run = register.get(runId);
        ConformityDocument attestation = ConformityDocument.of(register.decisions(run), subject);
        String key = "document " + runId + " " + attestation.key();
        return register.database().transaction(() -> {
            requireCurrent(run);
            return register.byRequest(key).orElseGet(() -> {
                String now = now();
                Map<String, String> provenance =
                        new LinkedHashMap<>(Map.of("Document number", String.valueOf(nextId())));
                provenance.put("Issued", Wording.moment(now) + " by " + name);
                provenance.putAll(provenance(run));
                LotDecision lot = attestation.lot();
                Listing.IndexEntry item = new Listing.IndexEntry(
                        attestation.kind().equals("Lot") ? "" : attestation.name(),
                        lot == null ? "" : lot.lot(),
                        attestation.dates(),
                        attestation.action(),
                        attestation.isCertificate());
                return register.append(
                        new RegisterRecord(
                                nextId(),
                                attestation.isCertificate() ? "certificate" : "notice",
                                now,
                                name,
                                BuildVersion.id(),
                                run.policy(),
                                attestation.key(),
                                runId,
                                0,
                                "",
                                key,
                                "",
                                "",
                                "{}",
                                "",
                                register.keep(Pages.attestation(attestation, provenance)
                                        .getBytes(UTF_8)),
                                previous(),
                                ""),
                        List.of(item));
            });
        });
    }

    /** Returns the lines by which a page points to a run's record. */
    public static Map<String, String> provenance(RegisterRecord run) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "Decided",
                "in record " + run.id() + ", from " + Source.shortName(run.subject()) + ", by " + run.recordedBy());
        lines.put("Record hash", run.hash());
        lines.put("Engine", "Limen " + run.engine());
        return lines;
    }

    private void requireCurrent(RegisterRecord run) {
        BadValueException.require(
                run.isRun() && run.hash().equals(run.digest(register.items(run.id()))),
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
    private String keyOf(Request request) {
        return "request " + new Digest().add(name).add(request.key).hex();
    }

    private long nextId() {
        return register.head().map(RegisterRecord::id).orElse(0L) + 1;
    }

    private String previous() {
        return register.head().map(RegisterRecord::hash).orElse("");
    }

    private String now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
