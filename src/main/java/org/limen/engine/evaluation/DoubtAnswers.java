package org.limen.engine.evaluation;

import static org.limen.engine.policy.EngineParameters.WAIVED_DOUBTS;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.decision.DoubtReport;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.doubts.WeighedDoubt;
import org.limen.engine.policy.Actions;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.drools.RuleSession;
import org.limen.facts.Action;
import org.limen.facts.Classification;
import org.limen.facts.Context;
import org.limen.facts.Doubt;
import org.limen.facts.DoubtKind;
import org.limen.facts.Subject;
import org.limen.facts.Verdict;
import org.limen.facts.Warning;
import org.limen.problem.Message;

/** Puts the doubts to the rules, and gives each subject's findings as the answers leave them. */
final class DoubtAnswers {
    private final RuleSession session;
    private final DecisionAssembler assembler;
    private final Map<Topic, List<WeighedDoubt>> weighed;
    private final Map<Topic, Context> contexts = new HashMap<>();
    private final Map<Subject, List<Doubt>> posed = new HashMap<>();
    private final Map<Subject, String> mildestStop = new HashMap<>();

    DoubtAnswers(RuleSession session, DecisionAssembler assembler, Map<Topic, List<WeighedDoubt>> weighed) {
        this.session = session;
        this.assembler = assembler;
        this.weighed = weighed;
    }

    /** Supplies the doubts about some subjects that the rules have already seen. */
    <T> void pose(Collection<T> subjects, Function<T, Subject> fact, Function<T, Topic> topic) {
        if (weighed.isEmpty()) {
            return;
        }
        subjects.forEach(one -> contexts.put(topic.apply(one), fact.apply(one).context()));
        List<Doubt> doubts = subjects.stream()
                .flatMap(one -> factsOf(fact.apply(one), topic.apply(one)).stream())
                .toList();
        if (!doubts.isEmpty()) {
            session.supply(doubts);
        }
    }

    /** Returns a subject's findings. A verdict on a doubt replaces all but the situation and the warnings. */
    Findings about(Subject subject) {
        Findings findings = session.about(subject);
        List<Doubt> doubts = posed.isEmpty() ? List.of() : posed.getOrDefault(subject, List.of());
        if (doubts.isEmpty()) {
            return findings;
        }
        Optional<Doubt> leading = doubts.stream().filter(this::stops).findFirst();
        if (leading.isPresent()) {
            findings = findings.filter(finding -> finding instanceof Classification || finding instanceof Warning);
        }
        for (Doubt doubt : doubts) {
            boolean leads = leading.equals(Optional.of(doubt));
            findings = findings.and(session.about(doubt)
                    .filter(finding -> leads || finding instanceof Action || finding instanceof Warning));
        }
        return findings;
    }

    /** Tells whether a doubt has taken the place of a subject's decision. */
    boolean isStopped(Subject subject) {
        return !posed.isEmpty()
                && posed.getOrDefault(subject, List.of()).stream().anyMatch(this::stops);
    }

    /** Returns an action, made as severe as the mildest that a subject in doubt would get under any reading. */
    @Nullable
    String atLeastAsEveryReading(Subject subject, @Nullable String action) {
        String mildest = isStopped(subject) ? mildestStop.get(subject) : null;
        return mildest == null ? action : assembler.pack().actions().severer(action, mildest);
    }

    /** Returns the problem of a subject with a decisive doubt that no rule answers, as in a pack that knows of none. */
    Optional<Message> unanswered(Subject subject) {
        if (posed.isEmpty()) {
            return Optional.empty();
        }
        return posed.getOrDefault(subject, List.of()).stream()
                .filter(this::isUnanswered)
                .findFirst()
                .map(doubt -> message("evaluation.doubtUnanswered", doubt.question(), doubt.getKind()));
    }

    List<DoubtReport> reports(Subject subject) {
        if (posed.isEmpty()) {
            return List.of();
        }
        return posed.getOrDefault(subject, List.of()).stream()
                .map(doubt -> new DoubtReport(
                        doubt.getKind().toString(),
                        doubt.question(),
                        doubt.getOtherReading().isEmpty() ? null : doubt.alternative(),
                        doubt.isDecisive(),
                        stops(doubt),
                        assembler.remark(session.about(doubt))))
                .toList();
    }

    private List<Doubt> factsOf(Subject subject, Topic topic) {
        Actions actions = assembler.pack().actions();
        List<Doubt> doubts = new ArrayList<>();
        for (WeighedDoubt one : weighed.getOrDefault(topic, List.of())) {
            RaisedDoubt raised = one.doubt();
            DoubtKind kind = raised.family().kind();
            // A waiver for one analyte holds wherever that analyte's doubt reaches.
            Context origin = contexts.getOrDefault(raised.topic(), subject.context());
            boolean waived = assembler
                    .pack()
                    .parameters()
                    .engine()
                    .value(WAIVED_DOUBTS, origin)
                    .contains(kind);
            doubts.add(new Doubt(subject, kind, one.decisive(), waived, one.textFor(topic), raised.otherReading()));
            one.stoppingActions().stream()
                    .min(Comparator.comparingInt(actions.names()::indexOf))
                    .ifPresent(action -> mildestStop.put(subject, action));
        }
        if (!doubts.isEmpty()) {
            posed.put(subject, doubts);
        }
        return doubts;
    }

    private boolean stops(Doubt doubt) {
        return isUnanswered(doubt)
                || session.about(doubt).entries().stream().anyMatch(entry -> entry.finding() instanceof Verdict);
    }

    private boolean isUnanswered(Doubt doubt) {
        return doubt.isDecisive() && session.about(doubt).entries().isEmpty();
    }
}
