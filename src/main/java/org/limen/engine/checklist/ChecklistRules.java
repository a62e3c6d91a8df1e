package org.limen.engine.checklist;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.results.LotId;
import org.limen.domain.text.IsoDate;
import org.limen.domain.vocabulary.Food;
import org.limen.engine.checklist.Checklist.ChecklistLine;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackKnowledge;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drools.Policy;
import org.limen.facts.CheckFinding;
import org.limen.facts.Context;
import org.limen.facts.DeclaredConsignment;
import org.limen.facts.Expiry;
import org.limen.facts.Finding;
import org.limen.facts.Met;
import org.limen.facts.Unmet;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** A checklist's pack, ready to be asked in one language. */
public final class ChecklistRules {
    private final Policy policy;
    private final Statements statements;
    private final Function<Message, String> ownWords;

    /** Prepares to answer in English. */
    public ChecklistRules(Policy policy) {
        this(policy, Statements.DEFAULT_LANGUAGE, Message::toString);
    }

    /**
     * Prepares to answer in a language, or in English if the pack lacks it.
     *
     * @param ownWords puts Limen's own messages into that language
     */
    public ChecklistRules(Policy policy, String language, Function<Message, String> ownWords) {
        Pack pack = policy.pack();
        require(pack.isAChecklist(), "checklist.isNone", pack.name());
        this.policy = policy;
        this.statements = new Statements(pack, Statements.has(pack, language) ? language : Statements.DEFAULT_LANGUAGE);
        this.ownWords = ownWords;
    }

    /** Puts the facts to the rules. A line of which no rule says that it is met is not. */
    public Checklist check(ChecklistFacts facts) {
        DeclaredConsignment consignment = subjectOf(facts);
        List<Finding> findings = policy.inSession(session -> {
            session.prepare(facts.facts());
            session.supply(List.of(consignment));
            return session.about(consignment).entries().stream()
                    .map(Findings.CitedFinding::finding)
                    .toList();
        });
        List<String> names = policy.pack().checks();
        only(CheckFinding.class, findings)
                .map(CheckFinding::getCheck)
                .forEach(name -> require(names.contains(name), "checklist.undeclared", name));

        List<ChecklistLine> lines =
                names.stream().map(name -> line(name, findings)).toList();
        boolean met = lines.stream().allMatch(ChecklistLine::met);
        Optional<LocalDate> lastDay =
                only(Expiry.class, findings).map(Expiry::getLastDay).min(Comparator.naturalOrder());
        require(!met || lastDay.isPresent(), "checklist.noExpiry", policy.pack().name());
        return new Checklist(
                policy.pack().stamp(null),
                met,
                lines,
                met ? lastDay.orElseThrow().toString() : null);
    }

    private DeclaredConsignment subjectOf(ChecklistFacts facts) {
        Declaration declaration = facts.declaration();
        return new DeclaredConsignment(
                new Context(
                        null,
                        new LotId(declaration.lot()),
                        null,
                        Food.of(declaration.commodity(), null),
                        IsoDate.parse(facts.date()),
                        IsoDate.parse(facts.date()),
                        declaration.texts(),
                        new PackKnowledge(
                                policy.pack(), IsoDate.parse(facts.date()), facts.periods(), (food, broader) -> {
                                    throw new BadValueException(message("facts.noKindsInAChecklist"));
                                }),
                        Set.of()),
                declaration);
    }

    private ChecklistLine line(String name, List<Finding> findings) {
        List<String> reasons = sentences(Unmet.class, name, findings);
        if (!reasons.isEmpty()) {
            return new ChecklistLine(name, false, String.join(" ", reasons), reasons);
        }
        List<String> met = sentences(Met.class, name, findings);
        return met.isEmpty()
                ? new ChecklistLine(name, false, ownWords.apply(message("checklist.notYet")), List.of())
                : new ChecklistLine(name, true, String.join(" ", met), List.of());
    }

    private List<String> sentences(Class<? extends CheckFinding> kind, String name, List<Finding> findings) {
        return only(kind, findings)
                .filter(finding -> finding.getCheck().equals(name))
                .map(finding -> statements.render(finding, ownWords))
                .distinct()
                .sorted()
                .toList();
    }

    private static <F extends Finding> Stream<F> only(Class<F> kind, List<Finding> findings) {
        return findings.stream().filter(kind::isInstance).map(kind::cast);
    }
}
