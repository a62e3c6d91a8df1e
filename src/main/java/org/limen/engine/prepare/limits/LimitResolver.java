package org.limen.engine.prepare.limits;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.limen.engine.policy.EngineParameters.BLANK_LIMIT;
import static org.limen.engine.policy.EngineParameters.DEFAULT_LIMIT;
import static org.limen.engine.policy.EngineParameters.FAR_ABOVE_MINIMUM;
import static org.limen.engine.policy.EngineParameters.LEAST_CONTENT;
import static org.limen.engine.policy.EngineParameters.LIMIT_CHOICE;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.limits.TableAnswer;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.vocabulary.CommonSum;
import org.limen.domain.vocabulary.ListedSubstances;
import org.limen.domain.vocabulary.Substance;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.policy.EngineParameters.LimitChoice;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.facts.DoubtKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** Chooses a result's limit: from its row, from the table, or the pack's default. */
public final class LimitResolver {

    private final EngineParameters parameters;
    private final LimitTable table;
    private final boolean isTheWholeLaw;
    private final UnresolvedNames unresolved;

    public LimitResolver(EngineParameters parameters, LimitTable table, boolean isTheWholeLaw) {
        this.isTheWholeLaw = isTheWholeLaw;
        this.parameters = parameters;
        this.table = table;
        this.unresolved = new UnresolvedNames(table.vocabulary());
    }

    public UnresolvedNames unresolved() {
        return unresolved;
    }

    /** Notes what the table does not know of a result that is judged by it, and warns where a name was stretched. */
    public void account(CorrectedResult result, Limit chosen, List<LabResult> sample) {
        LabResult row = result.row();
        if (table.isEmpty() || !(row.limit().maximum() instanceof Limit.Unknown)) {
            return;
        }
        unresolved.note(row.analyte(), row.commodity(), chosen);
        if (row.level().isFound() && result.parts().isEmpty()) {
            table.vocabulary()
                    .analytes()
                    .widerResidue(row.analyte().key())
                    .filter(residue -> sample.stream().noneMatch(other -> isTheWholeOf(other.analyte(), row.analyte())))
                    .ifPresent(residue -> result.trace().warn(message("limits.takenAsWholeSum", residue)));
        }
    }

    private boolean isTheWholeOf(Substance other, Substance parent) {
        return !other.id().equals(parent.id()) && table.vocabulary().analytes().covers(other.key(), parent.key());
    }

    /**
     * Returns what the row and the table say of a result's limit.
     *
     * @param accountedFor tells of a similar substance whether the result cannot be meant for it
     */
    public ChosenLimit stated(
            CorrectedResult result, Predicate<Substance> accountedFor, Interpretation interpretation) {
        StatedLimit row = result.row().limit();
        if (row.minimum() != null && !(row.maximum() instanceof Limit.Bounds)) {
            return besideAMinimum(result, accountedFor, interpretation);
        }
        if (row.maximum() instanceof Limit.Unknown) {
            Limit listed = listed(result, accountedFor, interpretation);
            return new ChosenLimit(listed, row.maximum(), listed);
        }
        Limit own = row.combined();
        Limit listed = table.isEmpty()
                ? Limit.Unknown.NOT_SUPPLIED
                : listedIfSound(result.row().analyte(), result);
        if (listed instanceof Limit.Unknown && !isTheWholeLaw) {
            return new ChosenLimit(own, own, listed);
        }
        ParameterValue<LimitChoice> choice = parameters.entry(LIMIT_CHOICE, result.context());
        Limit limit = switch (choice.value()) {
            case ROW -> own.citing(choice.cite("limitChoice").toString());
            case TABLE ->
                row.with(listed(result, accountedFor, interpretation))
                        .citing(choice.cite("limitChoice").toString());
            case AGREE ->
                listed instanceof Limit.None && !isTheWholeLaw
                        ? own
                        : agreed(own, row.with(listed), result, interpretation);
        };
        return new ChosenLimit(limit, own, listed);
    }

    /** Returns the row's limit, else the table's, raising no doubt and no problem. */
    public Limit plain(CorrectedResult result) {
        Limit own = result.row().limit().combined();
        if (own instanceof Limit.Bounds bounds) {
            return bounds.orOn(result.row().details().basis());
        }
        return own instanceof Limit.Unknown ? listedIfSound(result.row().analyte(), result) : own;
    }

    /** Returns the pack's default limit, which is on the product, in place of one that the law does not set. */
    public ChosenLimit orDefault(ChosenLimit stated, CorrectedResult result, Interpretation interpretation) {
        Limit none = stated.limit();
        boolean isBlankForNone = none.equals(Limit.Unknown.NOT_SUPPLIED)
                && parameters.value(BLANK_LIMIT, result.context()) == EngineParameters.BlankLimit.NONE;
        if (!(none instanceof Limit.None) && !isBlankForNone) {
            return stated;
        }
        ParameterValue<Optional<Quantity>> entry = parameters.entry(DEFAULT_LIMIT, result.context());
        if (entry.value().isEmpty()) {
            return stated;
        }
        String source = "default (" + entry.source() + "); " + none.source();
        Limit.Bounds onItsOwnBasis = new Limit.Bounds(entry.value().get(), null, null, false, source);
        LabResult.Details details = result.row().details();
        if (details.changeTo(Basis.PRODUCT) != null) {
            return stated.withLimit(onItsOwnBasis.orOn(Basis.PRODUCT));
        }
        // In the product there is at most as much as in its fat or dry matter, and perhaps next to nothing.
        Quantity most = entry.value().get();
        BigDecimal leastContent =
                parameters.value(LEAST_CONTENT, result.context()).fraction();
        Limit inALeanProduct = new Limit.Bounds(
                new Quantity(Decimals.divide(most.value(), leastContent), most.unit()), null, null, false, source);
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.CONTENT_MISSING, result.topic(), message("limits.contentMissing", details.basis()))
                .otherwise(message("limits.contentMissing.otherwise"))
                .quietIf(true);
        return stated.withLimit(interpretation.choose(doubt, List.of(onItsOwnBasis, inALeanProduct)));
    }

    private static Limit agreed(Limit own, Limit listed, CorrectedResult result, Interpretation interpretation) {
        Limit onItsBasis = own instanceof Limit.Bounds bounds
                ? bounds.orOn(result.row().details().basis())
                : own;
        BigDecimal ofRow = own.maximumInBaseUnit();
        BigDecimal ofTable = listed.maximumInBaseUnit();
        boolean sameSize = onItsBasis.agreesWith(listed);
        // The digits count too, where a pack rounds at the limit's last one.
        if (sameSize && (ofRow == null || ofTable == null || ofRow.scale() == ofTable.scale())) {
            return own;
        }
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.LIMITS_DIFFER,
                        result.topic(),
                        message("limits.rowAgainstTable", onItsBasis.describe(), listed.describe(), listed.source()))
                .otherwise(message("limits.rowAgainstTable.otherwise"))
                .variant(whichIsStricter(own, listed))
                .quietIf(sameSize);
        return interpretation.choose(doubt, List.of(own, listed));
    }

    private static DoubtVariant whichIsStricter(Limit own, Limit listed) {
        int order = Limit.STRICTEST_FIRST.compare(listed, own);
        if (order == 0) {
            return DoubtVariant.USUAL;
        }
        return order < 0 ? DoubtVariant.TABLE_IS_STRICTER : DoubtVariant.TABLE_IS_MILDER;
    }

    /** A row with only a minimum takes its maximum from the table, and must not hide that one is missing. */
    private ChosenLimit besideAMinimum(
            CorrectedResult result, Predicate<Substance> accountedFor, Interpretation interpretation) {
        StatedLimit row = result.row().limit();
        Limit.Bounds minimum = requireNonNull(row.minimum());
        Limit listed = listed(result, accountedFor, interpretation);
        if (listed instanceof Limit.Bounds law) {
            Limit.Bounds.requireInOrder(minimum.minimum(), law.maximum());
        }
        Limit limit = row.with(listed);
        boolean settled = listed instanceof Limit.Bounds
                || listed instanceof Limit.Exempt
                || row.maximum() instanceof Limit.Exempt;
        ReportedLevel reported = result.level();
        boolean farAbove = reported.value() != null
                && reported.quantity()
                                .inBaseUnit()
                                .compareTo(requireNonNull(minimum.minimum())
                                        .inBaseUnit()
                                        .multiply(parameters.value(FAR_ABOVE_MINIMUM, result.context())))
                        >= 0;
        if (!settled && (farAbove || table.lists(result.row().analyte()))) {
            RaisedDoubt doubt = RaisedDoubt.of(
                            DoubtKind.MAXIMUM_MISSING,
                            result.topic(),
                            message(
                                    "limits.maximumMissing",
                                    farAbove
                                            ? message("limits.farBelowResult")
                                            : message("limits.thoughListed", table.name())))
                    .otherwise(message("limits.maximumMissing.otherwise"));
            limit = interpretation.choose(doubt, List.of(limit, listed instanceof Limit.None ? listed : row.maximum()));
        }
        return new ChosenLimit(limit, minimum, listed);
    }

    /** Without its processing factor, a finding in a dried food does not show that the raw food missed its limit. */
    private boolean mayBeConcentrated(LabResult row) {
        return row.level().isFound()
                && row.details().processingFactor() == null
                && row.commodity() != null
                && table.vocabulary().commodities().isProcessed(row.commodity().name());
    }

    /** Returns the table's limit, or one of the entries that may be meant instead. */
    private Limit listed(CorrectedResult result, Predicate<Substance> accountedFor, Interpretation interpretation) {
        LabResult row = result.row();
        boolean found = row.level().isFound();
        TableAnswer answer =
                table.find(row.analyte(), row.commodity(), result.context().date(), found);

        if (!answer.otherReadings().isEmpty()) {
            Message text = Message.joined(
                    "text.sentences",
                    answer.otherReadings().stream()
                            .map(TableAnswer.OtherLimit::text)
                            .distinct()
                            .toList());
            Limit chosen = interpretation.choose(
                    RaisedDoubt.of(
                                    DoubtKind.UNREAD_TABLE_COLUMN,
                                    result.topic(),
                                    message("limits.ambiguousEntry", table.name(), text))
                            .otherwise(message("limits.ambiguousEntry.otherwise"))
                            .quietIf(true),
                    Stream.concat(
                                    Stream.of(answer.limit()),
                                    answer.otherReadings().stream().map(TableAnswer.OtherLimit::limit))
                            .toList());
            if (!chosen.equals(answer.limit())) {
                return chosen;
            }
        }
        List<Limit> rivals = new ArrayList<>(answer.rivals());
        // A finding whose limit is not known cannot be judged as it is, and its statement offers the similar names.
        if (!table.isEmpty()
                && (answer.limit() instanceof Limit.None || (answer.limit() instanceof Limit.Unknown && !found))) {
            table.similarTo(row.analyte()).stream()
                    .filter(accountedFor.negate())
                    .map(similar -> listedIfSound(similar, result))
                    .filter(limit -> limit instanceof Limit.Bounds)
                    .forEach(rivals::add);
        }
        if (!answer.ownEntry() && answer.limit() instanceof Limit.Bounds) {
            table.similarTo(row.analyte()).stream()
                    .filter(accountedFor.negate())
                    .forEach(similar -> ownEntry(similar, result).ifPresent(rivals::add));
        }
        if (!table.isEmpty() && !found && answer.limit() instanceof Limit.Unknown && answer.entry() == null) {
            unresolvedNonDetect(result)
                    .filter(limit -> couldMiss(result, limit))
                    .forEach(rivals::add);
        }
        rivals.removeIf(answer.limit()::agreesWith);
        if (rivals.isEmpty()) {
            return answer.limit();
        }
        String entries = rivals.stream()
                .map(rival -> rival.describe() + " (" + rival.source() + ")")
                .collect(joining(" or "));
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.NEAR_ENTRY, result.topic(), message("limits.nearEntry", table.name(), entries))
                .otherwise(message("limits.nearEntry.otherwise"))
                .quietIf(!found);
        if (mayBeConcentrated(row) && rivals.stream().allMatch(rival -> couldMiss(result, rival))) {
            rivals.add(Limit.Unknown.NOT_SUPPLIED);
        }
        rivals.add(0, answer.limit());
        return interpretation.choose(doubt, rivals);
    }

    /**
     * Returns what could be meant besides a similar name: a sum that holds it, or else the default and the usual limit.
     */
    private Stream<Limit> unresolvedNonDetect(CorrectedResult result) {
        Substance analyte = result.row().analyte();
        ListedSubstances listed = table.vocabulary().analytes();
        List<Limit> ofItsSums = table.lists(analyte)
                ? List.of()
                : listed.sums().holding(analyte.name()).stream()
                        .map(CommonSum::name)
                        .filter(listed::knows)
                        .map(sum -> listedIfSound(table.vocabulary().substance(sum), result))
                        .toList();
        if (!ofItsSums.isEmpty()) {
            return ofItsSums.stream();
        }
        ParameterValue<Optional<Quantity>> byDefault = parameters.entry(DEFAULT_LIMIT, result.context());
        boolean isUnheardOf =
                !table.lists(analyte) && analyte.identity().synonyms().isEmpty();
        return Stream.concat(
                byDefault.value().stream()
                        .map(limit ->
                                new Limit.Bounds(limit, null, null, false, "default (" + byDefault.source() + ")")),
                isUnheardOf
                        ? table
                                .usualLimit(
                                        result.row().commodity(),
                                        result.context().date())
                                .stream()
                                .map(limit -> limit.citing("the limit of most substances in this food"))
                        : Stream.empty());
    }

    /** A whole screen may be of such non-detects, and nearly all of them reach any limit. */
    private static boolean couldMiss(CorrectedResult nonDetect, Limit limit) {
        BigDecimal maximum = limit.maximumInBaseUnit();
        return maximum != null
                && (nonDetect.level().value() == null
                        || nonDetect.level().quantity().inBaseUnit().compareTo(maximum) > 0);
    }

    /** Returns the entry that the table has for the very food. */
    private Optional<Limit> ownEntry(Substance analyte, CorrectedResult result) {
        try {
            return Optional.of(table.find(
                            analyte, result.row().commodity(), result.context().date(), false))
                    .filter(TableAnswer::ownEntry)
                    .map(TableAnswer::limit);
        } catch (BadValueException e) {
            return Optional.of(new Limit.Unknown(e.getMessage()));
        }
    }

    /** Entries that conflict or cannot be read are no evidence against another limit. */
    private Limit listedIfSound(Substance analyte, CorrectedResult result) {
        try {
            return table.find(
                            analyte, result.row().commodity(), result.context().date(), false)
                    .limit();
        } catch (BadValueException e) {
            return new Limit.Unknown(e.getMessage());
        }
    }
}
