package org.limen.engine.prepare.sums;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.domain.limits.Definitions;
import org.limen.domain.limits.Limit;
import org.limen.domain.text.Memo;
import org.limen.domain.vocabulary.CommonSum;
import org.limen.domain.vocabulary.SumsOfALaw;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.facts.DoubtKind;

/** Chooses the residue definitions that Limen ships which one sample's results call for. The user's own come first. */
public final class CommonSums {
    private final Definitions own;
    private final Vocabulary vocabulary;
    private final SumsOfALaw known;
    private final Memo<List<Definitions.Sum>, Definitions> joined;

    /** Takes the user's definitions, and what the table of limits knows. */
    public CommonSums(Definitions own, Vocabulary vocabulary) {
        this.own = own;
        this.vocabulary = vocabulary;
        this.known = vocabulary.analytes().sums();
        this.joined = new Memo<>(own::with);
    }

    /** Returns the definitions for a sample. */
    public Definitions of(List<CorrectedResult> results, Interpretation interpretation) {
        Map<CommonSum, List<CorrectedResult>> partsOfSums = new LinkedHashMap<>();
        for (CorrectedResult result : results) {
            for (CommonSum sum : known.holding(nameOf(result))) {
                partsOfSums.computeIfAbsent(sum, absent -> new ArrayList<>()).add(result);
            }
        }
        List<Definitions.Sum> chosen = new ArrayList<>(0);
        partsOfSums.forEach((sum, parts) -> {
            if (own.keyOf(vocabulary.substance(sum.name())) == null
                    && parts.stream().noneMatch(this::isSpokenFor)) {
                nameFor(sum, parts, results, interpretation)
                        .filter(name -> chosen.stream().noneMatch(other -> other.holds(name)))
                        .ifPresent(name -> chosen.add(asReported(name, sum, parts)));
            }
        });
        return chosen.isEmpty() ? own : joined.get(chosen);
    }

    /** The user's definitions, and a column that marks parts, say all that there is to say of a row. */
    private boolean isSpokenFor(CorrectedResult part) {
        return part.row().details().partOfSum() || own.keyOf(part.row().analyte()) != null;
    }

    /** Returns the name under which a sum is judged: that of its own row, or else its usual one if it has a limit. */
    private Optional<String> nameFor(
            CommonSum sum, List<CorrectedResult> parts, List<CorrectedResult> results, Interpretation interpretation) {
        Optional<String> reported = results.stream()
                .filter(result -> !parts.contains(result))
                .map(CommonSums::nameOf)
                .filter(name -> known.isCalled(sum, name))
                .findFirst();
        if (reported.isPresent() || !isMoreThanOneResult(sum, parts)) {
            return reported;
        }
        boolean hasALimit = vocabulary.analytes().knows(sum.name())
                || (mayCarryItsLimit(parts)
                        && interpretation.takesOther(RaisedDoubt.of(
                                        DoubtKind.PART_WITHOUT_SUM,
                                        parts.get(0).topic(),
                                        message("sums.limitOfTheSum", sum.name()))
                                .otherwise(message("sums.limitOfTheSum.otherwise"))
                                .variant(DoubtVariant.LIMIT_OF_THE_SUM)
                                .quietIf(true)));
        return Optional.of(sum.name()).filter(name -> hasALimit);
    }

    /** Nothing is gained by adding up what was not found, or one result that can be judged as it stands. */
    private boolean isMoreThanOneResult(CommonSum sum, List<CorrectedResult> parts) {
        long count =
                parts.stream().map(part -> part.row().analyte().id()).distinct().count();
        CorrectedResult first = parts.get(0);
        boolean standsAlone = count == 1
                && (first.row().limit().maximum() instanceof Limit.Bounds
                        || vocabulary.analytes().knows(nameOf(first))
                        || sum.parent()
                                .filter(parent -> known.areTheSame(parent, nameOf(first)))
                                .isPresent());
        return !standsAlone
                && parts.stream().anyMatch(part -> part.level().isFound())
                && (!sum.needsEveryPart() || count == sum.factors().size());
    }

    private static boolean mayCarryItsLimit(List<CorrectedResult> parts) {
        Limit first = parts.get(0).row().limit().combined();
        return first instanceof Limit.Bounds
                && parts.stream().allMatch(part -> part.row().limit().combined().agreesWith(first));
    }

    /** Returns the definition with each part under the name that its row has. */
    private Definitions.Sum asReported(String name, CommonSum sum, List<CorrectedResult> parts) {
        List<Definitions.Summand> summands = new ArrayList<>();
        sum.factors()
                .forEach((part, factor) -> summands.add(new Definitions.Summand(
                        parts.stream()
                                .map(CommonSums::nameOf)
                                .filter(written -> known.areTheSame(written, part))
                                .findFirst()
                                .orElse(part),
                        factor)));
        return new Definitions.Sum(name, summands, BigDecimal.ONE);
    }

    private static String nameOf(CorrectedResult result) {
        return result.row().analyte().name();
    }
}
