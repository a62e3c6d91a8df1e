package org.limen.engine.evaluation;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.ResultDecision.AppliedLimits;
import org.limen.decision.Undecided;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.text.Memo;
import org.limen.engine.lots.VerdictSummary;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.Statements;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.SetAsideRow;
import org.limen.engine.prepare.limits.ResultLimits;
import org.limen.engine.prepare.measurement.CalculationTrace;
import org.limen.engine.prepare.measurement.SelectedUncertainty;
import org.limen.facts.Action;
import org.limen.facts.Comparison;
import org.limen.facts.Evidence;
import org.limen.facts.LotAnalyte;
import org.limen.facts.Outcome;
import org.limen.facts.Plan;
import org.limen.facts.Result;
import org.limen.facts.Situation;
import org.limen.facts.Subject;
import org.limen.facts.UncertaintySource;
import org.limen.facts.Verdict;
import org.limen.facts.Warning;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** Writes up the decisions on results and on a lot's analytes, and refuses those in which the rules left a gap. */
final class DecisionAssembler {

    private static final Memo<LocalDate, String> DATES = new Memo<>(LocalDate::toString);

    private final Pack pack;
    private final Statements statements;

    DecisionAssembler(Pack pack, Statements statements) {
        this.pack = pack;
        this.statements = statements;
    }

    SubjectFindings findings(Findings findings) {
        return new SubjectFindings(findings, pack, statements);
    }

    /** Returns the warnings on a doubt in words, if there are any. */
    @Nullable
    String remark(Findings aboutDoubt) {
        return orNull(aboutDoubt.entries().stream()
                .map(Findings.CitedFinding::finding)
                .filter(finding ->
                        finding instanceof Warning && !finding.getMessage().isEmpty())
                .map(statements::render)
                .collect(joining(" ")));
    }

    /** Reads a result's first verdict. Gaps and conflicts are reported later, with the result. */
    VerdictSummary verdictSummary(Findings findings) {
        Verdict verdict = null;
        boolean stopped = false;
        for (Findings.CitedFinding entry : findings.entries()) {
            if (verdict == null && entry.finding() instanceof Verdict first) {
                verdict = first;
            }
            stopped |=
                    entry.finding() instanceof Action action && pack.actions().stops(action.getName());
        }
        return verdict == null
                ? new VerdictSummary(Outcome.INCONCLUSIVE, Situation.NONE, true)
                : new VerdictSummary(verdict.getOutcome(), verdict.getSituation(), stopped);
    }

    /** Lists the rows that were set aside, by their lines. */
    static List<Undecided> undecided(List<SetAsideRow> setAside) {
        if (setAside.isEmpty()) {
            return List.of();
        }
        return setAside.stream()
                .map(aside -> {
                    RowIdentity row = aside.row();
                    return new Undecided(
                            row.line(),
                            row.analyte(),
                            row.commodity(),
                            row.reported(),
                            aside.problems(),
                            row.columns());
                })
                .sorted(Comparator.comparingInt(Undecided::line))
                .toList();
    }

    ResultDecision result(PreparedResult result, DoubtAnswers doubts) {
        Result fact = result.fact();
        doubts.unanswered(fact).ifPresent(problem -> {
            throw new BadValueException(problem);
        });
        SubjectFindings found = findings(doubts.about(fact));
        Outcome outcome = verdictOf(fact, found);
        RowIdentity row = result.identity();
        CalculationTrace trace = result.corrected().trace().copy();
        found.warnings().forEach(warning -> trace.warn(Message.verbatim(warning)));
        ResultDecision.Spread spread =
                spread(fact.evidence(), result.corrected().selected(), trace);
        String action = doubts.atLeastAsEveryReading(fact, found.action());
        BigDecimal probability = spread.expandedUncertainty() != null && fact instanceof Comparison comparison
                ? comparison.getProbabilityOfExceeding()
                : null;
        return new ResultDecision(
                new ResultDecision.Identification(
                        row.line(),
                        row.analyte(),
                        orNull(fact.context().commodityName()),
                        DATES.get(fact.getDate()),
                        row.reported(),
                        orNull(result.corrected().row().details().method())),
                level(result),
                spread,
                limits(result),
                new ResultDecision.Conclusion(
                        found.situation(),
                        outcome,
                        action,
                        action == null ? !pack.isAbstract() : pack.actions().clears(action),
                        probability,
                        found.statement()),
                new ResultDecision.Grounds(
                        found.rules(),
                        trace.warnings(),
                        found.labels(),
                        result.corrected().parts(),
                        trace.steps(),
                        doubts.reports(fact)),
                row.columns());
    }

    private static ResultDecision.Concentration level(PreparedResult result) {
        Evidence evidence = result.fact().evidence();
        BigDecimal figure =
                evidence.interval() == null ? null : evidence.interval().value();
        boolean isABound = !evidence.qualifier().isEmpty();
        return new ResultDecision.Concentration(
                orNull(evidence.unit()),
                isABound ? null : figure,
                orNull(evidence.qualifier()),
                isABound ? figure : null,
                result.corrected().isCorrectedForRecovery(),
                result.convertedTo());
    }

    private static ResultDecision.Spread spread(
            Evidence evidence, SelectedUncertainty selected, CalculationTrace trace) {
        Interval interval = evidence.interval();
        if (interval == null || !evidence.qualifier().isEmpty() || selected.source() == UncertaintySource.NONE) {
            return ResultDecision.Spread.NONE;
        }
        BigDecimal lower = Decimals.tidy(interval.lower());
        BigDecimal upper = Decimals.tidy(interval.upper());
        boolean lognormal = interval.logWidth() != null;
        trace.step(() -> message(
                "evaluation.interval",
                Decimals.display(interval.value()),
                lognormal ? ", x / F = " : ", x − U = ",
                Decimals.display(lower),
                lognormal ? ", x F = " : ", x + U = ",
                Decimals.display(upper),
                evidence.unit()));
        return new ResultDecision.Spread(
                Decimals.tidy(interval.uncertainty()),
                selected.uncertainty().coverageFactor(),
                selected.source(),
                selected.origin(),
                lower,
                upper,
                factorOf(interval));
    }

    private static AppliedLimits limits(PreparedResult result) {
        ResultLimits bounds = result.bounds();
        String source = result.fact().evidence().limitSource();
        return bounds == null
                ? new AppliedLimits(null, null, source)
                : new AppliedLimits(bounds.maximum(), bounds.minimum(), source);
    }

    /** A mean that a rule put forward needs a verdict like any result; one that no rule touched needs none. */
    LotDecision.Analyte analyte(LotAnalyte fact, SubjectFindings found, boolean lotInDoubt) {
        Comparison mean = fact.getMean();
        boolean judged = !found.rules().isEmpty() || fact.getPlan() != Plan.NONE;
        Outcome verdict = judged ? verdictOf(fact, found) : null;
        return new LotDecision.Analyte(
                fact.context().analyteName(),
                mean.getResultUnit(),
                fact.getCount().intValue(),
                Decimals.tidy(mean.getValue()),
                Decimals.tidy(mean.getUncertainty()),
                factorOf(mean.interval()),
                fact.getStandardDeviation(),
                mean.getLimit(),
                fact.getBeyondLimit().intValue(),
                fact.getNonCompliant().intValue(),
                found.situation(),
                judged && lotInDoubt ? Outcome.INCONCLUSIVE : verdict,
                judged && !lotInDoubt ? found.statement() : null);
    }

    private Outcome verdictOf(Subject fact, SubjectFindings found) {
        Outcome outcome = found.outcome();
        if (fact instanceof Comparison && found.situation() == null) {
            throw gap(fact, message("evaluation.aSituation"));
        }
        if (outcome == null) {
            throw gap(fact, message("evaluation.aVerdict"));
        }
        if (found.action() == null && outcome != Outcome.NOT_EVALUATED && !pack.isAbstract()) {
            throw gap(fact, message("evaluation.actionForVerdict", outcome));
        }
        return outcome;
    }

    private static BadValueException gap(Subject fact, Message missing) {
        return new BadValueException(message(
                "evaluation.gap",
                fact.context().analyteName(),
                missing,
                fact.getClass().getSimpleName()));
    }

    private static @Nullable BigDecimal factorOf(Interval interval) {
        return interval.logWidth() == null ? null : Interval.factor(interval.logWidth());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    Pack pack() {
        return pack;
    }
}
