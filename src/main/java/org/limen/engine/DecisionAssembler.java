package org.limen.engine;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.engine.prepare.CalculationTrace;
import org.limen.engine.prepare.CorrectedResult;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.ResultLimits;
import org.limen.engine.prepare.SelectedUncertainty;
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
record DecisionAssembler(Pack pack, Messages messages) {

    private static final Memo<LocalDate, String> DATES = new Memo<>(LocalDate::toString);

    SubjectFindings findings(Findings findings) {
        return new SubjectFindings(findings, pack, messages);
    }

    ResultDecision result(PreparedResult result, Findings findings) {
        Result fact = result.fact();
        SubjectFindings found = findings(findings);
        Outcome outcome = verdictOf(fact, found);
        CorrectedResult corrected = result.corrected();
        SelectedUncertainty selected = corrected.selected();
        Evidence evidence = fact.evidence();
        Interval interval = evidence.interval();
        Interval quantified = evidence.qualifier().isEmpty() ? interval : null;
        Interval uncertain = selected.source() == UncertaintySource.NONE ? null : quantified;
        ResultLimits bounds = result.bounds();
        CalculationTrace trace = corrected.trace();
        found.warnings().forEach(trace::warn);
        if (uncertain != null) {
            trace.step(() -> "x = " + Decimals.display(uncertain.value())
                    + ", x − U = " + Decimals.display(Decimals.tidy(uncertain.lower()))
                    + ", x + U = " + Decimals.display(Decimals.tidy(uncertain.upper())) + " " + evidence.unit());
        }
        String action = found.action();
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
                uncertain == null ? null : selected.uncertainty().coverageFactor(),
                uncertain == null ? null : selected.source(),
                uncertain == null ? null : selected.origin(),
                uncertain == null ? null : Decimals.tidy(uncertain.lower()),
                uncertain == null ? null : Decimals.tidy(uncertain.upper()),
                bounds == null ? null : bounds.maximum(),
                bounds == null ? null : bounds.minimum(),
                evidence.limitSource(),
                found.situation(),
                outcome,
                action,
                action == null ? !pack.isAbstract() : pack.actions().clears(action),
                uncertain != null && fact instanceof Comparison comparison
                        ? comparison.getProbabilityOfExceeding()
                        : null,
                found.statement(),
                found.rules(),
                trace.warnings(),
                found.labels(),
                corrected.parts(),
                trace.steps(),
                result.identity().columns());
    }

    /** A mean that a rule put forward needs a verdict like any result; one that no rule touched needs none. */
    LotDecision.Analyte analyte(LotAnalyte fact, SubjectFindings found) {
        Comparison mean = fact.getMean();
        boolean judged = !found.rules().isEmpty() || fact.getPlan() != Plan.NONE;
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
                found.situation(),
                judged ? verdictOf(fact, found) : null,
                judged ? found.statement() : null);
    }

    private Outcome verdictOf(Subject fact, SubjectFindings found) {
        Outcome outcome = found.outcome();
        if (fact instanceof Comparison && found.situation() == null) {
            throw gap(fact, "a situation");
        }
        if (outcome == null) {
            throw gap(fact, "a verdict");
        }
        if (found.action() == null && outcome != Outcome.NOT_EVALUATED && !pack.isAbstract()) {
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
