package org.limen.load.plans;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.io.files.YamlNode;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Decimals;
import org.limen.quantity.Quantity;
import org.limen.text.Names;

/** Reads a sampling plan. */
public final class PlanLoader {

    /** What {@code limen plan} writes for people beside the plan itself. */
    private static final List<String> COMMENTARY =
            List.of("codeLetter", "gamma", "arithmetic", "effect", "derived", "quality", "operatingCharacteristic");

    private PlanLoader() {}

    /** Reads a plan, and refuses one that is incomplete. */
    public static SamplingPlan read(YamlNode file) {
        Plan kind = file.get("plan").as(text -> {
            BadValueException.require(
                    Names.key(text).matches("attributes|variables|detection"),
                    Problem.quote(text) + " is not a plan that judges a lot; use attributes, variables or detection");
            return Names.constant(Plan.class, text);
        });
        List<String> own = kind == Plan.VARIABLES ? List.of("k", "knownDeviation") : List.of("acceptanceNumber");
        file.only(Stream.of(List.of("plan", "sampleSize"), own, COMMENTARY)
                .flatMap(List::stream)
                .toList());
        int size = file.get("sampleSize").as(text -> Decimals.whole(text, kind == Plan.VARIABLES ? 2 : 1));
        if (kind == Plan.VARIABLES) {
            Optional<Quantity> withUnit =
                    file.as("knownDeviation", text -> text.matches("[\\d.]+") ? null : Quantity.parse(text));
            BigDecimal deviation = file.as(
                            "knownDeviation",
                            text -> positive(withUnit.map(Quantity::value).orElseGet(() -> Decimals.parse(text))))
                    .orElse(null);
            return new SamplingPlan(
                    kind,
                    size,
                    0,
                    file.get("k").as(text -> positive(Decimals.parse(text))),
                    deviation,
                    withUnit.map(Quantity::unit).orElse(null));
        }
        int accepted = (kind == Plan.ATTRIBUTES
                        ? Optional.of(file.get("acceptanceNumber"))
                        : file.find("acceptanceNumber"))
                .map(node -> node.as(text -> {
                    int number = Decimals.whole(text, 0);
                    BadValueException.require(
                            number < size && (kind == Plan.ATTRIBUTES || number == 0),
                            "'" + number + "' would accept what this plan is there to reject; lower it");
                    return number;
                }))
                .orElse(0);
        return new SamplingPlan(kind, size, accepted, BigDecimal.ZERO, null, null);
    }

    private static BigDecimal positive(BigDecimal number) {
        BadValueException.require(
                number.signum() > 0, "'" + number.toPlainString() + "' must be above zero; correct it");
        return number;
    }
}
