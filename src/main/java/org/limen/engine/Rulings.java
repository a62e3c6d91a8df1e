package org.limen.engine;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.facts.Comparison;
import org.limen.facts.Evidence;
import org.limen.facts.LotAnalyte;
import org.limen.facts.Outcome;
import org.limen.facts.Plan;
import org.limen.facts.Result;
import org.limen.facts.Subject;
import org.limen.facts.UncertaintySource;
import org.limen.policy.Findings;
import org.limen.policy.Messages;
import org.limen.policy.Pack;
import org.limen.problem.BadValueException;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.text.Memo;

/** Writes up the decisions on results and on a lot's analytes, and refuses those in which the rules left a gap. */
record Rulings(Pack pack, Messages messages) {

    private static final Memo<LocalDate, String> DATES = new Memo<>(LocalDate::toString);

    Minutes minutes(Findings findings) {
        return new Minutes(findings, pack, messages);
    }

    ResultDecision result(Case result, Findings findings) {
        Result fact = result.fact();
        Minutes minutes = minutes(findings);
        Outcome outcome = verdictOf(fact, minutes);
        Measured measured = result.measured();
        Applied applied = measured.applied();
        Evidence evidence = fact.evidence();
        Interval interval = evidence.interval();
        Interval quantified = evidence.qualifier().isEmpty() ? interval : null;
        Interval uncertain = applied.source() == UncertaintySource.NONE ? null : quantified;
        Bounds bounds = result.bounds();
        Working working = measured.working();
        minutes.warnings().forEach(working::warn);
        if (uncertain != null) {
            working.step(() -> "x = " + Decimals.display(uncertain.value())
                    + ", x − U = " + Decimals.display(Decimals.tidy(uncertain.lower()))
                    + ", x + U = " + Decimals.display(Decimals.tidy(uncertain.upper())) + " " + evidence.unit());
        }
        String action = minutes.action();
        return new ResultDecision(
                result.identity().line(),
                result.identity().analyte(),
                orNull(fact.context().commodity()),
                DATES.get(fact.getDate()),
                result.identity().reported(),
                orNull(evidence.unit()),
                quantified == null ? null : quantified.value(),
                orNull(evidence.qualifier()),
                interval == null || quantified != null ? null : interval.value(),
                uncertain == null ? null : Decimals.tidy(uncertain.uncertainty()),
                uncertain == null ? null : applied.uncertainty().coverageFactor(),
                uncertain == null ? null : applied.source(),
                uncertain == null ? null : applied.origin(),
                uncertain == null ? null : Decimals.tidy(uncertain.lower()),
                uncertain == null ? null : Decimals.tidy(uncertain.upper()),
                bounds == null ? null : bounds.maximum(),
                bounds == null ? null : bounds.minimum(),
                evidence.limitSource(),
                minutes.situation(),
                outcome,
                action,
                action == null ? !pack.isAbstract() : pack.actions().clears(action),
                uncertain != null && fact instanceof Comparison comparison
                        ? comparison.getProbabilityOfExceeding()
                        : null,
                minutes.statement(),
                minutes.rules(),
                working.warnings(),
                minutes.labels(),
                measured.parts(),
                working.steps(),
                result.identity().columns());
    }

    /** A mean that a rule put forward needs a verdict like any result; one that no rule touched needs none. */
    LotDecision.Analyte analyte(LotAnalyte fact, Minutes minutes) {
        Comparison mean = fact.getMean();
        boolean judged = !minutes.rules().isEmpty() || fact.getPlan() != Plan.NONE;
        return new LotDecision.Analyte(
                fact.context().analyte(),
                mean.getResultUnit(),
                fact.getCount().intValue(),
                Decimals.tidy(mean.getValue()),
                Decimals.tidy(mean.getUncertainty()),
                fact.getStandardDeviation(),
                mean.getLimit(),
                fact.getBeyondLimit().intValue(),
                fact.getNonCompliant().intValue(),
                minutes.situation(),
                judged ? verdictOf(fact, minutes) : null,
                judged ? minutes.statement() : null);
    }

    private Outcome verdictOf(Subject fact, Minutes minutes) {
        Outcome outcome = minutes.outcome();
        if (fact instanceof Comparison && minutes.situation() == null) {
            throw gap(fact, "a situation");
        }
        if (outcome == null) {
            throw gap(fact, "a verdict");
        }
        if (minutes.action() == null && outcome != Outcome.NOT_EVALUATED && !pack.isAbstract()) {
            throw gap(fact, "an action for the verdict " + outcome);
        }
        return outcome;
    }

    private static BadValueException gap(Subject fact, String missing) {
        return new BadValueException("gap: no rule gives " + fact.context().analyte() + " " + missing
                + "; add one that covers this " + fact.getClass().getSimpleName());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
