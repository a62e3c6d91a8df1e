package org.limen.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.app.ComparisonService;
import org.limen.app.DecisionService;
import org.limen.app.DocumentRequest;
import org.limen.app.IssuingService;
import org.limen.app.RegisterService;
import org.limen.batch.Job;
import org.limen.certificate.Authority;
import org.limen.comparison.MarketComparison;
import org.limen.consignment.Filing;
import org.limen.io.files.Source;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Decimals;
import org.limen.register.InputSnapshot;
import org.limen.register.Listing;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RunContent;
import org.limen.register.index.Criteria;

/** Takes the requests of the pages and of the JSON interface to the use cases, a few at a time. */
final class Desk {

    private static final int MOST_LISTED = 500;

    private final DeskFolder folder;
    private final Register register;
    private final Clock clock;

    /** Admitted requests wait here for a core, so that few hold their decisions in memory at once. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    Desk(DeskFolder folder, Register register, Clock clock) {
        this.folder = folder;
        this.register = register;
        this.clock = clock;
    }

    DeskFolder folder() {
        return folder;
    }

    Register register() {
        return register;
    }

    RegisterService records() {
        return new RegisterService(register, clock);
    }

    /** Decides and records, unless the same request was recorded under its key before. */
    RegisterRecord decide(DeskRequest asked, String key) {
        long supersedes = asked.option("supersedes").isEmpty() ? 0 : Decimals.whole(asked.option("supersedes"), 1);
        RegisterRecord.Correction correction = new RegisterRecord.Correction(supersedes, asked.option("reason"));
        RegisterRecord.RequestKey request = new RegisterRecord.RequestKey(key, key.isEmpty() ? "" : asked.digest());
        return onACore(() -> records().record(() -> decide(asked), correction, request, asked.user()));
    }

    private RunContent decide(DeskRequest asked) {
        BadValueException.require(asked.all("policy").size() == 1, "name one policy");
        Policy policy = folder.pack(asked.option("policy")).policy();
        return new DecisionService(files(asked))
                .openToRecord(asked.job(folder, LocalDate.now(clock)), Filing.NONE, () -> policy, register, 0)
                .decide();
    }

    /** Compares markets, each given as a policy's name or as {@code policy=limits}. Nothing is recorded. */
    MarketComparison compare(DeskRequest asked, List<String> markets) {
        BadValueException.require(
                markets.size() > 1 && markets.size() <= AccessFilter.MOST_REQUESTS,
                "choose at least two policies to compare");
        List<ComparisonService.Side> chosen = markets.stream()
                .map(text -> ComparisonService.Side.parse(
                        text, name -> folder.pack(name).policy(), name -> List.of(folder.path(Job.Role.LIMITS, name))))
                .toList();
        return onACore(() -> new ComparisonService(new InputSnapshot(files(asked)))
                .compare(asked.job(folder, LocalDate.now(clock)), chosen));
    }

    RegisterRecord issue(RegisterRecord run, String subject, String user) {
        return onACore(() -> new IssuingService(register, user, clock)
                .issue(run.id(), subject, new DocumentRequest(Authority.NONE, "en", "", "", false)));
    }

    RegisterRecord record(String id) {
        return Optional.of(id)
                .filter(text -> text.matches("\\d{1,18}"))
                .flatMap(text -> register.find(Long.parseLong(text)))
                .orElseThrow(() ->
                        new RefusedRequestException(HttpStatus.NOT_FOUND, "there is no record " + Problem.quote(id)));
    }

    static Listing.Query query(Context request) {
        Function<String, String> given =
                name -> Objects.requireNonNullElse(request.queryParam(name), "").strip();
        return new Listing.Query(
                given.apply("sample"),
                given.apply("lot"),
                given.apply("date"),
                given.apply("action"),
                Criteria.NONE,
                0,
                MOST_LISTED);
    }

    <T> T onACore(Supplier<T> work) {
        cores.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            cores.release();
        }
    }

    private Function<String, Source> files(DeskRequest asked) {
        return name -> name.equals(asked.name()) ? asked.results() : folder.open(name);
    }
}
