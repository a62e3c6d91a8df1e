package org.limen.engine.policy.drools;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackSource;
import org.limen.engine.policy.drl.Rule;
import org.limen.input.files.UserCache;
import org.limen.problem.ProblemException;

/** A pack, compiled and ready to decide. Safe for use by several threads. */
public final class Policy {

    private final Pack pack;
    private final KieBase rules;
    private final Queue<RuleSession> idle = new ConcurrentLinkedQueue<>();
    private final Set<RuleSession> sessions = ConcurrentHashMap.newKeySet();

    private final Consumer<Rule> onFiring;
    private final @Nullable Policy border;

    private Policy(Pack pack, KieBase rules, Consumer<Rule> onFiring, @Nullable Policy border) {
        this.border = border;
        this.onFiring = onFiring;
        this.pack = pack;
        this.rules = rules;
    }

    /** Compiles a pack, or takes its compiled rules from the user's cache. */
    public static Policy of(Pack pack) {
        return of(pack, CompiledRuleCache.standard());
    }

    /** Compiles a pack that is to decide real results, which one that only serves as a base cannot. */
    public static Policy inForce(List<PackSource> layers, Map<String, String> settings) {
        Pack pack = new Pack(layers, settings);
        require(!pack.isAChecklist(), "checklist.decidesNothing", pack.name());
        require(!pack.isAbstract(), "drl.abstractPack", pack.name());
        return of(pack);
    }

    /** Compiles a pack that is to be put to use: a checklist, or one that decides real results. */
    public static Policy ofAnyKind(List<PackSource> layers) {
        Pack pack = new Pack(layers, Map.of());
        return pack.isAChecklist() ? of(pack) : inForce(layers, Map.of());
    }

    static Policy of(Pack pack, CompiledRuleCache cache) {
        String key = UserCache.key(pack.rules().essence());
        Map<String, byte[]> classes = cache.read(key).orElseGet(() -> {
            Map<String, byte[]> compiled = new DrlCompiler(pack.rules()).compile();
            cache.write(key, compiled);
            return compiled;
        });
        return new Policy(
                pack,
                RuleBaseLoader.load(classes),
                rule -> {},
                pack.border().map(ofTheMarket -> of(ofTheMarket, cache)).orElse(null));
    }

    /** Returns the same rules with some parameters replaced, and with a listener for every firing on any thread. */
    public Policy variant(Map<String, String> settings, Consumer<Rule> listener) {
        return new Policy(new Pack(pack.allLayers(), settings), rules, listener, border);
    }

    /** Returns the exporter's answer for a market: these rules on that market's limits, beside its own. */
    public Policy exportingTo(Policy market) {
        List<PackSource> both = Stream.concat(pack.layers().stream(), market.pack.layers().stream())
                .toList();
        return new Policy(new Pack(both, pack.settings()), rules, onFiring, market);
    }

    /** Returns the market's own policy, if this one gives the exporter's answer beside it. */
    public Optional<Policy> border() {
        return Optional.ofNullable(border);
    }

    /** Returns the pack. */
    public Pack pack() {
        return pack;
    }

    /** Lends an empty session to some work. One in which the work failed is not used again. */
    public <T> T inSession(Function<RuleSession, T> work) {
        RuleSession session = idle.poll();
        if (session == null) {
            // Not ThreadSafeOption.NO: with it, sessions on different threads share state in the rule base.
            session = new RuleSession(pack.rules(), rules.newKieSession(), onFiring);
            sessions.add(session);
        }
        boolean sound = false;
        try {
            T answer = work.apply(session);
            session.clear();
            sound = idle.add(session);
            return answer;
        } finally {
            if (!sound) {
                sessions.remove(session);
                session.dispose();
            }
        }
    }

    /** Fails if one rule has been running without end. To be called now and then by a thread that waits for work. */
    public void checkProgress() {
        border().ifPresent(Policy::checkProgress);
        for (RuleSession session : List.copyOf(sessions)) {
            Rule stuck = session.stuckRule();
            if (stuck != null) {
                sessions.remove(session);
                throw new ProblemException(stuck.problem(0, message("drl.neverReturns")));
            }
        }
    }
}
