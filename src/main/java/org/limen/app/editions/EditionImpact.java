package org.limen.app.editions;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.app.replay.StoredRun;
import org.limen.app.studies.LimitsService;
import org.limen.decision.Consignment;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.limits.TableChanges;
import org.limen.domain.limits.TableCheck;
import org.limen.domain.limits.TableDifference;
import org.limen.domain.quantity.Decimals;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;
import org.limen.output.certificate.ConformityDocument;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RunContent;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;

/**
 * What a new edition of a market's table would change.
 *
 * @param changed how many entries differ
 * @param changes the first of them, those that can close a market first
 * @param notUnderstood how many entries of the new edition settle nothing
 * @param certificates those in force of which a result would get another limit or verdict
 */
public record EditionImpact(
        long changed,
        List<TableDifference> changes,
        long notUnderstood,
        List<TouchedCertificate> certificates,
        List<Problem> notices) {
    private static final int MOST_CHANGES = 200;

    /**
     * A certificate that a new edition bears on. It stays in force unless an officer withdraws it.
     *
     * @param cleared whether the rules would clear its results under the new edition
     */
    public record TouchedCertificate(
            long record,
            String number,
            long consignment,
            String name,
            List<String> analytes,
            String action,
            boolean cleared) {}

    /** Compares two editions of a market, and decides its certificates' results again under the new one. */
    public static EditionImpact of(
            Register register, Market older, Market newer, Function<String, Source> files, LocalDate today) {
        LimitsService limits = new LimitsService(files);
        Job empty = Job.of("", Map.of(), today);
        LimitTable table = limits.load(empty.in(newer)).table();
        TableChanges changes = TableChanges.between(
                new LimitsService(files).load(empty.in(older)).table(), table, MOST_CHANGES);
        List<Problem> notices = new ArrayList<>(limits.notices());
        List<TouchedCertificate> touched = new ArrayList<>();
        Map<List<Object>, Policy> policies = new HashMap<>();
        Map<Long, List<StoryStep>> byRun = register.documents().inForceFor(older.name()).stream()
                .collect(Collectors.groupingBy(
                        step -> register.get(step.record()).about().run(), TreeMap::new, Collectors.toList()));
        byRun.forEach((run, certificates) -> {
            try {
                StoredRun stored = new StoredRun(register, register.get(run));
                RunContent content = stored.content();
                Policy policy = policies.computeIfAbsent(
                        List.of(content.pack(), content.job().settings()),
                        key -> Policy.inForce(content.pack(), content.job().settings()));
                Map<String, Consignment> before = StoredRun.bySubject(content.decisions());
                Map<String, Consignment> after = StoredRun.bySubject(stored.decideAgainIn(newer, policy, files));
                for (StoryStep certificate : certificates) {
                    Submission submission = register.stories()
                            .submissionOf(certificate.record())
                            .orElseThrow();
                    Consignment now = after.get(submission.subject());
                    if (now == null) {
                        throw new BadValueException(message(
                                "editions.sampleGone", submission.goods().name()));
                    }
                    Set<List<String>> stated = outline(requireNonNull(before.get(submission.subject())))
                            .collect(Collectors.toSet());
                    List<String> analytes = outline(now)
                            .filter(result -> !stated.contains(result))
                            .map(result -> result.get(0))
                            .distinct()
                            .toList();
                    if (!analytes.isEmpty() || now.cleared() != submission.cleared()) {
                        touched.add(new TouchedCertificate(
                                certificate.record(),
                                certificate.title(),
                                submission.consignment(),
                                submission.goods().name(),
                                analytes,
                                now.action(),
                                now.cleared()));
                    }
                }
            } catch (ProblemException | BadValueException e) {
                notices.add(Problem.at("record " + run, 0, message("editions.certificatesUnchecked", Message.of(e))));
            }
        });

        return new EditionImpact(
                        changes.count(),
                        changes.changes(),
                        TableCheck.of(table, today).countNotUnderstood(),
                        List.of(),
                        notices)
                .touching(touched);
    }

    /**
     * Refuses a certificate on results that a market cleared by an edition which it has replaced since, and would not
     * clear now.
     */
    public static void requireStillCleared(
            Register register, RegisterRecord run, String subject, Market now, Function<String, Source> files) {
        if (now.files().values().stream()
                .flatMap(List::stream)
                .allMatch(table ->
                        run.fileHashes().containsValue(files.apply(table).digest()))) {
            return;
        }
        StoredRun stored = new StoredRun(register, run);
        RunContent content = stored.content();
        Consignment before = ConformityDocument.of(content.decisions(), subject).consignment();
        Consignment after = StoredRun.bySubject(stored.decideAgainIn(
                        now, Policy.inForce(content.pack(), content.job().settings()), files))
                .get(SubjectKeys.of(before));
        ConflictException.require(
                !before.cleared() || (after != null && after.cleared()),
                "editions.notClearedByNewEdition",
                now.name(),
                before.name());
    }

    /** Returns it with further certificates that the edition touches. */
    public EditionImpact touching(List<TouchedCertificate> further) {
        return new EditionImpact(
                changed,
                changes,
                notUnderstood,
                Stream.concat(further.stream(), certificates.stream())
                        .sorted(Comparator.comparing(TouchedCertificate::cleared))
                        .toList(),
                notices);
    }

    private static Stream<List<String>> outline(Consignment consignment) {
        return consignment.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .map(result -> List.of(
                        result.analyte(),
                        String.valueOf(result.line()),
                        result.limit() == null ? "" : Decimals.plain(Decimals.tidy(result.limit())),
                        result.verdict().toString()));
    }
}
