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
import org.limen.batch.Job;
import org.limen.comparison.MarketComparison;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Decimals;
import org.limen.register.Clerk;
import org.limen.register.Listing;
import org.limen.register.Register;
import org.limen.register.Snapshot;
import org.limen.register.Stored;

/** The work behind both the pages and the JSON interface. */
final class Desk {

    private static final int MOST_LISTED = 500;

    private final Shelf shelf;
    private final Register register;
    private final Clock clock;

    /** Admitted requests wait here for a core, so that few hold their decisions in memory at once. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    Desk(Shelf shelf, Register register, Clock clock) {
        this.shelf = shelf;
        this.register = register;
        this.clock = clock;
    }

    Shelf shelf() {
        return shelf;
    }

    Register register() {
        return register;
    }

    /** Decides and records, unless the same request was recorded under its key before. */
    Stored decide(Order order, String key) {
        Clerk clerk = new Clerk(register, order.user(), clock);
        long supersedes = order.option("supersedes").isEmpty() ? 0 : Decimals.whole(order.option("supersedes"), 1);
        Clerk.Request request =
                new Clerk.Request(supersedes, order.option("reason"), key, key.isEmpty() ? "" : order.digest());
        return clerk.earlier(request).orElseGet(() -> {
            BadValueException.require(order.all("policy").size() == 1, "name one policy");
            Policy policy = shelf.pack(order.option("policy")).policy();
            Job job = order.job(shelf, LocalDate.now(clock));
            Snapshot files = files(order);
            return onACore(() -> clerk.record(
                    job, policy.pack(), files, job.open(policy, files).collect(), request));
        });
    }

    /** Compares markets, each given as a policy's name or as {@code policy=limits}. Nothing is recorded. */
    MarketComparison compare(Order order, List<String> markets) {
        BadValueException.require(
                markets.size() > 1 && markets.size() <= Gate.MOST_REQUESTS, "choose at least two policies to compare");
        List<MarketComparison.Market> chosen = markets.stream()
                .map(market -> market.split("=", 2))
                .map(sides -> new MarketComparison.Market(
                        shelf.pack(sides[0]).policy(), sides.length < 2 ? null : shelf.path(Job.Role.LIMITS, sides[1])))
                .toList();
        return onACore(() -> MarketComparison.of(order.job(shelf, LocalDate.now(clock)), chosen, files(order)));
    }

    Stored issue(Stored run, String subject, String user) {
        return onACore(() -> new Clerk(register, user, clock).issue(run.id(), subject));
    }

    Stored record(String id) {
        return Optional.of(id)
                .filter(text -> text.matches("\\d{1,18}"))
                .flatMap(text -> register.find(Long.parseLong(text)))
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "there is no record " + Problem.quote(id)));
    }

    static Listing.Query query(Context request) {
        Function<String, String> given =
                name -> Objects.requireNonNullElse(request.queryParam(name), "").strip();
        return new Listing.Query(
                given.apply("sample"), given.apply("lot"), given.apply("date"), given.apply("action"), MOST_LISTED);
    }

    <T> T onACore(Supplier<T> work) {
        cores.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            cores.release();
        }
    }

    private Snapshot files(Order order) {
        return new Snapshot(name -> name.equals(order.name()) ? order.results() : shelf.open(name));
    }
}
