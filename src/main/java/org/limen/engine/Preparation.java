package org.limen.engine;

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
import org.limen.policy.Settings;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Quantity;
import org.limen.results.LabResult;
import org.limen.results.Reading;
import org.limen.results.RowIdentity;
import org.limen.text.Names;

/** Turns one sample's rows into cases, and sets aside each row for which that fails. */
final class Preparation {

    private final String file;
    private final Measurer measurer;
    private final Sums sums;
    private final Framer framer;
    private final Definitions definitions;

    Preparation(String file, Settings settings, References references) {
        this.file = file;
        this.measurer = new Measurer(settings, references.methods());
        this.sums = new Sums(settings, measurer);
        this.framer = new Framer(settings, references.limits());
        this.definitions = references.definitions();
    }

    /** Fills a dossier with its rows' cases, followed by the sums that the laboratory did not report itself. */
    void prepare(Dossier dossier, Function<LabResult, Context> context, boolean explain) {
        List<Measured> measured = new ArrayList<>(dossier.rows().size());
        Map<Definitions.Sum, List<Measured>> parts = new LinkedHashMap<>();
        for (LabResult row : dossier.rows()) {
            attempt(dossier, row.identity(), "uncertainty", () -> {
                Measured one = measurer.measure(row, context.apply(row), new Working(explain));
                measured.add(one);
                for (Definitions.Sum sum : definitions.containing(row.identity().analyte())) {
                    parts.computeIfAbsent(sum, key -> new ArrayList<>()).add(one);
                }
            });
        }
        Set<Measured> limitIsTheSums = Collections.newSetFromMap(new IdentityHashMap<>(parts.size()));
        List<Case> totals = new ArrayList<>();
        parts.forEach((sum, found) -> {
            RowIdentity first = found.get(0).row().identity();
            attempt(
                    dossier,
                    new RowIdentity(first.line(), first.sample(), sum.name(), first.commodity(), "", Map.of()),
                    sum.name(),
                    () -> total(sum, found, dossier, limitIsTheSums).ifPresent(totals::add));
        });
        for (Measured one : measured) {
            attempt(
                    dossier,
                    one.row().identity(),
                    "limit",
                    () -> dossier.add(frame(one, !parts.isEmpty() && limitIsTheSums.contains(one))));
        }
        totals.forEach(dossier::add);
    }

    /** A part is judged by itself too where it has a limit of its own, as aflatoxin B1 has beside the total. */
    private Case frame(Measured one, boolean limitIsTheSums) {
        if (one.row().details().partOfSum() || limitIsTheSums) {
            return framer.partOfSum(one);
        }
        Limit limit = framer.stated(one);
        boolean part = !(limit instanceof Limit.Bounds)
                && !definitions.containing(one.context().analyte()).isEmpty();
        return part ? framer.partOfSum(one) : framer.frame(one, limit);
    }

    private Optional<Case> total(
            Definitions.Sum sum, List<Measured> found, Dossier dossier, Set<Measured> limitIsTheSums) {
        String name = Names.fold(sum.name());
        List<Measured> namesakes = found.stream()
                .filter(part -> Names.fold(part.context().analyte()).equals(name))
                .toList();
        if (namesakes.isEmpty() && dossier.reports(name)) {
            return Optional.empty();
        }
        // A residue named after its parent compound has that row's limit.
        limitIsTheSums.addAll(namesakes);
        Measured total = sums.add(
                sum,
                found,
                namesakes.isEmpty()
                        ? Limit.NOT_SUPPLIED
                        : namesakes.get(0).row().limit());
        Limit limit = framer.stated(total);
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
        return Optional.of(framer.frame(total, limit));
    }

    private static void warnOfCoarseParts(Measured total, List<Measured> parts, Quantity limit) {
        for (Measured part : parts) {
            Reading reading = part.row().reading();
            if (reading.kind().isBelow()
                    && reading.value() != null
                    && reading.quantity().at(limit).compareTo(limit.value()) > 0) {
                total.working()
                        .warn("the reporting limit of " + part.context().analyte() + " is above the limit for the sum");
            }
        }
    }

    private void attempt(Dossier dossier, RowIdentity row, String column, Runnable work) {
        try {
            work.run();
        } catch (BadValueException e) {
            dossier.setAside(row, List.of(new Problem(file, row.line(), column, null, e.getMessage())));
        }
    }
}
