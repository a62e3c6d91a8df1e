package org.limen.engine.policy.drools;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.event.rule.ObjectUpdatedEvent;
import org.kie.api.event.rule.RuleRuntimeEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.Match;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.RuleSet;
import org.limen.engine.policy.drl.Rule;
import org.limen.facts.Finding;
import org.limen.facts.Subject;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** The rules at work on one sample or lot. For one thread at a time. */
public final class RuleSession {

    /** Sound packs fire a handful of rules for each fact; these bounds leave room for rules over pairs of results. */
    private static final int FIRINGS = 10_000;

    private static final int FIRINGS_PER_FACT = 200;
    private static final Duration LONGEST_FIRING = Duration.ofSeconds(10);

    private final RuleSet rules;
    private final KieSession drools;
    private final Observer observer = new Observer();
    private final Consumer<Rule> onFiring;
    private IdentityHashMap<Subject, Findings> findings = new IdentityHashMap<>();
    private int facts;
    private boolean inUse;
    private LocalDate lastDate = LocalDate.MIN;

    private volatile @Nullable Rule firing;
    private final AtomicLong firings = new AtomicLong();
    private long firingsWatched = -1;
    private long watchedSince;

    RuleSession(RuleSet rules, KieSession drools, Consumer<Rule> onFiring) {
        this.onFiring = onFiring;
        this.rules = rules;
        this.drools = drools;
        drools.addEventListener(observer);
    }

    /**
     * Supplies facts and fires the rules until none is left.
     *
     * @throws BadValueException if a rule throws, which spoils this sample or lot only
     * @throws ProblemException if the rules fire for ever, which spoils the pack
     */
    public void supply(List<? extends Subject> subjects) {
        inUse = true;
        facts += subjects.size();
        int allowed = FIRINGS + FIRINGS_PER_FACT * facts;
        Rule last;
        int count;
        try {
            subjects.stream().findFirst().map(Subject::getDecisionDate).ifPresent(RuleClock::set);
            for (Subject subject : subjects) {
                lastDate = subject.getDate();
                drools.insert(subject);
            }
            count = drools.fireAllRules(observer, allowed);
            last = firing;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw new BadValueException(failure(e));
        } finally {
            firing = null;
        }
        if (count >= allowed && last != null) {
            throw new ProblemException(last.problem(
                    0,
                    message(
                            "drl.firesForEver",
                            count,
                            subjects.get(0).getSample().isEmpty()
                                    ? message("drl.lot", subjects.get(0).getLot())
                                    : message("drl.sample", subjects.get(0).getSample()))));
        }
    }

    /** Supplies facts that the rules see with the next subjects. */
    public void prepare(List<?> circumstances) {
        facts += circumstances.size();
        circumstances.forEach(drools::insert);
    }

    /** Returns what the rules have found about a subject so far. */
    public Findings about(Subject subject) {
        return findings.getOrDefault(subject, Findings.NONE);
    }

    /** Frees the memory that Drools holds for the facts, once none is left to supply. The findings stay. */
    public void forgetFacts() {
        if (inUse) {
            ((StatefulKnowledgeSessionImpl) drools).reset();
            drools.addEventListener(observer);
            facts = 0;
            inUse = false;
        }
    }

    void clear() {
        forgetFacts();
        findings = new IdentityHashMap<>();
    }

    void dispose() {
        drools.dispose();
    }

    /** Returns the rule that has been firing, as one and the same firing, for too long. */
    synchronized @Nullable Rule stuckRule() {
        long now = System.nanoTime();
        if (firing == null || firings.get() != firingsWatched) {
            firingsWatched = firings.get();
            watchedSince = now;
        }
        return now - watchedSince > LONGEST_FIRING.toNanos() ? firing : null;
    }

    /**
     * Drools names the rules of a failed condition in its message; a failed consequence is that of the last to fire.
     */
    private Message failure(Throwable failure) {
        Throwable cause = failure;
        StringBuilder messages = new StringBuilder().append(failure.getMessage());
        while (cause.getCause() != null) {
            cause = cause.getCause();
            messages.append(cause.getMessage());
        }
        Rule last = firing;
        Optional<Rule> culprit = rules.all().stream()
                .filter(rule -> messages.indexOf("\"" + rule.name() + "\"") >= 0
                        || messages.indexOf("Rule \"" + rule.name()) >= 0)
                .findFirst()
                .or(() -> Optional.ofNullable(last));
        Message which = culprit.map(rule -> message("drl.ruleAt", rule.name(), rule.file(), rule.line()))
                .orElse(message("drl.aRule"));
        if (cause instanceof ClassCastException) {
            return message("drl.failed", which, message("drl.mixedUpTypes"));
        }
        return message(
                "drl.failed",
                which,
                cause.getMessage() == null ? cause.getClass().getSimpleName() : Message.of(cause));
    }

    /**
     * Returns the latest date among the facts that a rule matched, or else that of the facts that were last supplied.
     */
    private LocalDate dateOf(Match match) {
        return match.getObjects().stream()
                .map(fact -> fact instanceof Finding finding ? finding.getSubject() : fact)
                .flatMap(fact -> fact instanceof Subject subject ? Stream.of(subject.getDate()) : Stream.empty())
                .max(Comparator.naturalOrder())
                .orElse(lastDate);
    }

    private record NamedRule(Rule rule, List<Rule.DateAttribute> dates) {}

    /** Notes which rule is firing, and files each finding under its subject with that rule. */
    private final class Observer implements AgendaFilter, RuleRuntimeEventListener {

        /** By the identity of Drools' own name for a rule, which spares comparing long names at every firing. */
        private final IdentityHashMap<String, NamedRule> written = new IdentityHashMap<>();

        @Override
        public boolean accept(Match match) {
            NamedRule named = written.computeIfAbsent(
                    match.getRule().getName(),
                    name -> new NamedRule(rules.named(name), rules.named(name).dateAttributes()));
            if (!named.dates.isEmpty()
                    && !named.dates.stream().allMatch(attribute -> attribute.allows(dateOf(match)))) {
                return false;
            }
            Rule rule = named.rule;
            onFiring.accept(rule);
            firing = rule;
            firings.lazySet(firings.get() + 1);
            return true;
        }

        @Override
        public void objectInserted(ObjectInsertedEvent event) {
            if (event.getObject() instanceof Finding finding) {
                findings.computeIfAbsent(finding.getSubject(), subject -> new Findings())
                        .add(finding, requireNonNull(firing));
            }
        }

        @Override
        public void objectDeleted(ObjectDeletedEvent event) {
            if (event.getOldObject() instanceof Finding finding) {
                about(finding.getSubject()).remove(finding);
            }
        }

        @Override
        public void objectUpdated(ObjectUpdatedEvent event) {
            // A finding's subject and conclusion cannot change, so there is nothing to file.
        }
    }
}
