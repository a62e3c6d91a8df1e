package org.limen.engine.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.limen.facts.Context;
import org.limen.limits.Definitions;
import org.limen.limits.Limit;
import org.limen.policy.EngineParameters;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Quantity;
import org.limen.results.LabResult;
import org.limen.results.Reading;
import org.limen.results.RowIdentity;
import org.limen.text.Names;

/** Turns one sample's rows into cases, and sets aside each row for which that fails. */
public final class SamplePreparer {

    private final String file;
    private final UncertaintySelector uncertainties;
    private final SumCalculator sums;
    private final LimitResolver limits;
    private final ResultFacts facts;
    private final Definitions definitions;

    public SamplePreparer(String file, EngineParameters settings, ReferenceData references) {
        this.file = file;
        this.uncertainties = new UncertaintySelector(settings, references.methods(), new RecoveryCorrector(settings));
        this.sums = new SumCalculator(settings, uncertainties);
        this.limits = new LimitResolver(settings, references.limits());
        this.facts = new ResultFacts(settings);
        this.definitions = references.definitions();
    }

    /** Fills a dossier with its rows' cases, followed by the sums that the laboratory did not report itself. */
    public void prepare(SampleRows sample, Function<LabResult, Context> context, boolean explain) {
        List<CorrectedResult> corrected = new ArrayList<>(sample.rows().size());
        Map<Definitions.Sum, List<CorrectedResult>> parts = new LinkedHashMap<>();
        for (LabResult row : sample.rows()) {
            attempt(sample, row.identity(), "uncertainty", () -> {
                CorrectedResult one = uncertainties.measure(row, context.apply(row), new CalculationTrace(explain));
                corrected.add(one);
                for (Definitions.Sum sum : definitions.containing(row.identity().analyte())) {
                    parts.computeIfAbsent(sum, key -> new ArrayList<>()).add(one);
                }
            });
        }
        Set<CorrectedResult> limitIsTheSums = Collections.newSetFromMap(new IdentityHashMap<>(parts.size()));
        List<PreparedResult> totals = new ArrayList<>();
        parts.forEach((sum, found) -> {
            RowIdentity first = found.get(0).row().identity();
            attempt(
                    sample,
                    new RowIdentity(first.line(), first.sample(), sum.name(), first.commodity(), "", Map.of()),
                    sum.name(),
                    () -> total(sum, found, sample, limitIsTheSums).ifPresent(totals::add));
        });
        for (CorrectedResult one : corrected) {
            attempt(
                    sample,
                    one.row().identity(),
                    "limit",
                    () -> sample.add(frame(one, !parts.isEmpty() && limitIsTheSums.contains(one))));
        }
        totals.forEach(sample::add);
    }

    /** A part is judged by itself too where it has a limit of its own, as aflatoxin B1 has beside the total. */
    private PreparedResult frame(CorrectedResult one, boolean limitIsTheSums) {
        if (one.row().details().partOfSum() || limitIsTheSums) {
            return facts.partOfSum(one);
        }
        Limit limit = limits.stated(one);
        boolean part = !(limit instanceof Limit.Bounds)
                && !definitions.containing(one.context().analyteName()).isEmpty();
        return part ? facts.partOfSum(one) : facts.of(one, limits.orDefault(limit, one.context()));
    }

    private Optional<PreparedResult> total(
            Definitions.Sum sum, List<CorrectedResult> found, SampleRows sample, Set<CorrectedResult> limitIsTheSums) {
        String name = Names.fold(sum.name());
        List<CorrectedResult> namesakes = found.stream()
                .filter(part -> Names.fold(part.context().analyteName()).equals(name))
                .toList();
        if (namesakes.isEmpty() && sample.reports(name)) {
            return Optional.empty();
        }
        // A residue named after its parent compound has that row's limit.
        limitIsTheSums.addAll(namesakes);
        CorrectedResult total = sums.add(
                sum,
                found,
                namesakes.isEmpty()
                        ? Limit.NOT_SUPPLIED
                        : namesakes.get(0).row().limit());
        Limit limit = limits.stated(total);
        Limit repeated = found.get(0).row().limit();
        if (limit instanceof Limit.Unknown
                && !(repeated instanceof Limit.Unknown)
                && found.stream().allMatch(part -> part.row().limit().equals(repeated))) {
            limitIsTheSums.addAll(found);
            limit = repeated;
        }
        if (limit instanceof Limit.Bounds bounds && bounds.maximum() != null) {
            warnOfCoarseParts(total, found, bounds.maximum());
        }
        return Optional.of(facts.of(total, limits.orDefault(limit, total.context())));
    }

    private static void warnOfCoarseParts(CorrectedResult total, List<CorrectedResult> parts, Quantity limit) {
        for (CorrectedResult part : parts) {
            Reading reading = part.row().reading();
            if (reading.kind().isBelow()
                    && reading.value() != null
                    && reading.quantity().at(limit).compareTo(limit.value()) > 0) {
                total.trace()
                        .warn("the reporting limit of " + part.context().analyteName()
                                + " is above the limit for the sum");
            }
        }
    }

    private void attempt(SampleRows sample, RowIdentity row, String column, Runnable work) {
        try {
            work.run();
        } catch (BadValueException e) {
            sample.setAside(row, List.of(new Problem(file, row.line(), column, null, e.getMessage())));
        }
    }
}
