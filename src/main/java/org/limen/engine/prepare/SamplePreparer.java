package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;
import static org.limen.engine.policy.EngineParameters.QUANTIFIED_FROM;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Limit;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.LotId;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.results.ReportedLevel.LevelKind;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Method;
import org.limen.domain.vocabulary.FoodKinship;
import org.limen.domain.vocabulary.Substance;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackKnowledge;
import org.limen.engine.policy.Parameters;
import org.limen.engine.prepare.limits.ChosenLimit;
import org.limen.engine.prepare.limits.LimitResolver;
import org.limen.engine.prepare.limits.UnresolvedNames;
import org.limen.engine.prepare.measurement.CalculationTrace;
import org.limen.engine.prepare.measurement.Composition.ReplicateRole;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.engine.prepare.measurement.RecoveryCorrector;
import org.limen.engine.prepare.measurement.ReplicateAverager;
import org.limen.engine.prepare.measurement.SelectedUncertainty;
import org.limen.engine.prepare.measurement.UncertaintySelector;
import org.limen.engine.prepare.sums.CommonSums;
import org.limen.engine.prepare.sums.SampleSums;
import org.limen.engine.prepare.sums.SumCalculator;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.facts.Evidence.SumLinks;
import org.limen.facts.Plan;
import org.limen.facts.RunKnowledge;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Turns one sample's rows into results for the rules, and sets aside each row for which that fails. */
public final class SamplePreparer {

    private final String file;
    private final boolean explain;
    private final EngineParameters engineParameters;
    private final RunKnowledge run;
    private final NameDoubts nameDoubts;
    private final boolean readsAges;
    private final CommonSums definitions;
    private final SampleIdentifier identifier;
    private final UncertaintySelector uncertainties;
    private final RecoveryCorrector recoveries;
    private final ReplicateAverager replicates;
    private final SumCalculator calculator;
    private final LimitResolver limits;
    private final NamesInRules namesInRules;

    SamplePreparer(Pack pack, ReferenceData references, String file, LocalDate date, boolean explain) {
        Parameters parameters = pack.parameters();
        this.namesInRules = new NamesInRules(pack, references.limits().vocabulary());
        this.file = file;
        this.explain = explain;
        this.engineParameters = parameters.engine();
        FoodKinship kinship = new FoodKinship(references.limits().vocabulary().commodities());
        this.run = new PackKnowledge(pack, date, Map.of(), kinship::liesIn);
        this.readsAges = pack.readsAges();
        this.nameDoubts = new NameDoubts(pack, kinship);
        this.definitions =
                new CommonSums(references.definitions(), references.limits().vocabulary());
        this.identifier = new SampleIdentifier(
                references.limits().vocabulary(), date, references.plan().kind() == Plan.BULK);
        this.uncertainties = new UncertaintySelector(engineParameters, references.methods());
        this.replicates = new ReplicateAverager(engineParameters);
        this.recoveries = new RecoveryCorrector(engineParameters);
        this.calculator = new SumCalculator(
                engineParameters, uncertainties, references.limits().vocabulary());
        this.limits = new LimitResolver(engineParameters, references.limits(), references.ofAMarket());
    }

    NamesInRules namesInRules() {
        return namesInRules;
    }

    UnresolvedNames unresolved() {
        return limits.unresolved();
    }

    /** Gives a sample a result for each row, followed by the sums that the laboratory did not report itself. */
    void prepare(PreparedSample sample, @Nullable LotId lot, Interpretation interpretation) {
        List<LabResult> rows = identifier.identify(sample, interpretation);
        List<CorrectedResult> corrected = new ArrayList<>(rows.size());
        Map<String, String> countries = nameDoubts.countries(rows, interpretation);
        ReportDays days = readsAges ? new ReportDays(sample.rows()) : null;
        for (LabResult row : rows) {
            namesInRules.note(row);
            Context context = new Context(
                    sample.id(),
                    lot,
                    nameDoubts.analyte(row, interpretation),
                    nameDoubts.commodity(row, interpretation),
                    requireNonNull(row.date()),
                    days == null ? null : days.of(row),
                    withCountries(row.identity().cells(), countries),
                    run,
                    Set.of());
            attempt(
                    sample,
                    row.identity(),
                    "uncertainty",
                    () -> corrected.add(
                            correct(noBetterThanItsLoq(row, context, interpretation), context, interpretation)));
        }
        List<CorrectedResult> all = replicates.withReplicates(
                corrected, interpretation, (row, reason) -> setAside(sample, row, row.analyte(), reason));
        List<CorrectedResult> judged = new ArrayList<>(all.size());
        for (CorrectedResult result : all) {
            if (result.composition().role() == ReplicateRole.AVERAGED) {
                sample.add(new ResultFacts(engineParameters, result, SumLinks.NONE).asReplicate());
            } else {
                judged.add(result);
            }
        }
        SampleSums sums = new SampleSums(
                definitions.of(judged, interpretation), calculator, engineParameters, judged, interpretation);
        sums.form(
                sample.setAsideRows().stream().map(SetAsideRow::row).toList(),
                (row, reason) -> setAside(sample, row, row.analyte(), reason));
        for (CorrectedResult result : sums.results()) {
            attempt(
                    sample,
                    result.row().identity(),
                    "limit",
                    () -> sample.add(prepare(result, rows, sums, interpretation)));
        }
    }

    private static Map<String, String> withCountries(Map<String, String> cells, Map<String, String> countries) {
        if (countries.isEmpty()) {
            return cells;
        }
        Map<String, String> all = new LinkedHashMap<>(cells);
        countries.forEach((column, country) -> {
            all.keySet().removeIf(header -> Names.key(header).equals(Names.key(column)));
            all.put(column, country);
        });
        return all;
    }

    private CorrectedResult correct(LabResult row, Context context, Interpretation interpretation) {
        CalculationTrace trace = new CalculationTrace(explain);
        row.notes().forEach(trace::warn);
        if (row.level().kind().isBelow()) {
            return new CorrectedResult(
                    row,
                    context,
                    SelectedUncertainty.NONE,
                    recoveries.divisorOfABound(row, context, interpretation),
                    List.of(),
                    trace);
        }
        Method method = uncertainties.method(row, trace);
        SelectedUncertainty selected = uncertainties.select(row, method, context, interpretation);
        trace.step(() -> selected.describe(requireNonNull(row.level().unit())));
        return new CorrectedResult(
                row,
                context,
                selected,
                recoveries.divisor(row, method, context, trace, interpretation),
                List.of(),
                trace);
    }

    /**
     * A bound under the row's own LOQ claims too much. So does a number far under it; one just under is a
     * measurement.
     */
    private LabResult noBetterThanItsLoq(LabResult row, Context context, Interpretation interpretation) {
        ReportedLevel reported = row.level();
        BigDecimal least = row.details().sensitivity();
        if (least == null || reported.value() == null) {
            return row;
        }
        BigDecimal credibleFrom = reported.kind().isBelow()
                ? least
                : least.multiply(
                        engineParameters.value(QUANTIFIED_FROM, context).fraction());
        if (reported.value().compareTo(credibleFrom) >= 0) {
            return row;
        }
        String bound = Decimals.display(least) + " " + reported.unit();
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.BELOW_QUANTIFICATION,
                        Topic.ofResult(row.identity()),
                        message("prepare.belowReportingLimit", row.identity().reported(), bound))
                .otherwise(message("prepare.belowReportingLimit.otherwise", bound))
                .quietIf(true);
        LevelKind kind = reported.isFound() ? LevelKind.TRACE : LevelKind.BELOW;
        return interpretation.takesOther(doubt) ? row.withLevel(new ReportedLevel(kind, least, reported.unit())) : row;
    }

    private PreparedResult prepare(
            CorrectedResult result, List<LabResult> rows, SampleSums sums, Interpretation interpretation) {
        ResultFacts facts = new ResultFacts(engineParameters, result, sums.links(result));
        if (sums.carriesTheLimitOfItsSum(result)) {
            return facts.asPartOfSum();
        }
        if (result.row().details().partOfSum() && !isJudgedThoughMarked(result, sums, interpretation)) {
            return facts.asPartOfSum();
        }
        boolean part = sums.isDefinedPart(result);
        ChosenLimit limit = limits.stated(result, similar -> part || reports(rows, similar), interpretation);
        // A part is judged by itself too where it has a limit of its own, as aflatoxin B1 has beside the total.
        if (part && !(limit.limit() instanceof Limit.Bounds)) {
            return facts.asPartOfSum();
        }
        limits.account(result, limit.limit(), rows);
        limit = limits.orDefault(limit, result, interpretation);
        sums.requireFineParts(result, limit.limit());
        return facts.against(limit);
    }

    /** A row that is marked as a part, yet has a limit that is not its sum's, may have to meet that limit too. */
    private boolean isJudgedThoughMarked(CorrectedResult part, SampleSums sums, Interpretation interpretation) {
        Limit own = limits.plain(part);
        if (!(own instanceof Limit.Bounds)
                || sums.sumsOf(part).stream().map(limits::plain).anyMatch(own::agreesWith)) {
            return false;
        }
        return interpretation.takesOther(RaisedDoubt.of(
                        DoubtKind.PART_WITH_LIMIT, part.topic(), message("prepare.partWithLimit", own.describe()))
                .otherwise(message("prepare.partWithLimit.otherwise"))
                .quietIf(true));
    }

    private static boolean reports(List<LabResult> rows, Substance analyte) {
        return rows.stream().anyMatch(row -> row.analyte().id().equals(analyte.id()));
    }

    private void attempt(PreparedSample sample, RowIdentity row, String column, Runnable work) {
        try {
            work.run();
        } catch (BadValueException e) {
            setAside(sample, row, column, Message.of(e));
        }
    }

    private void setAside(PreparedSample sample, RowIdentity row, String column, Message reason) {
        sample.setAside(row, List.of(new Problem(file, row.line(), column, null, reason)));
    }
}
