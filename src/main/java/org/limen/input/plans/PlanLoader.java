package org.limen.input.plans;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.sampling.Bulk;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.input.files.YamlNode;

/** Reads a sampling plan. */
public final class PlanLoader {

    /** What {@code limen plan} writes for people beside the plan itself. */
    private static final List<String> COMMENTARY = new WordLists(PlanLoader.class, "keys.txt").get("commentary");

    private PlanLoader() {}

    /** Reads a plan, and refuses one that is incomplete. */
    public static SamplingPlan read(YamlNode file) {
        Plan kind = file.get("plan").as(text -> {
            require(Names.key(text).matches("attributes|variables|detection|bulk"), "plans.unknownKind", text);
            return Names.constant(Plan.class, text);
        });
        if (kind == Plan.BULK) {
            return bulk(file);
        }
        List<String> own = kind == Plan.VARIABLES ? List.of("k", "knownDeviation") : List.of("acceptanceNumber");
        file.only(Stream.of(List.of("plan", "sampleSize"), own, COMMENTARY)
                .flatMap(List::stream)
                .toList());
        int size = file.get("sampleSize").as(text -> Decimals.whole(text, kind == Plan.VARIABLES ? 2 : 1));
        if (kind == Plan.VARIABLES) {
            Optional<YamlNode> deviation = file.find("knownDeviation");
            return new SamplingPlan(
                    kind,
                    size,
                    0,
                    file.get("k").as(text -> positive(Decimals.parse(text))),
                    deviation.map(PlanLoader::figure).orElse(null),
                    deviation.map(PlanLoader::unit).orElse(null),
                    0);
        }
        int accepted = (kind == Plan.ATTRIBUTES
                        ? Optional.of(file.get("acceptanceNumber"))
                        : file.find("acceptanceNumber"))
                .map(node -> node.as(text -> {
                    int number = Decimals.whole(text, 0);
                    require(
                            number < size && (kind == Plan.ATTRIBUTES || number == 0),
                            "plans.acceptsEverything",
                            number);
                    return number;
                }))
                .orElse(0);
        return new SamplingPlan(kind, size, accepted, BigDecimal.ZERO, null, null, 0);
    }

    private static SamplingPlan bulk(YamlNode file) {
        file.only(Stream.concat(Stream.of("plan", "testSamples", "measurements", "discrimination"), COMMENTARY.stream())
                .toList());
        long each = (long) file.get("testSamples").as(text -> Decimals.whole(text, 1))
                * file.get("measurements").as(text -> Decimals.whole(text, 1));
        YamlNode interval = file.get("discrimination");
        return new SamplingPlan(Plan.BULK, Bulk.COMPOSITES, 0, Bulk.MARGIN, figure(interval), unit(interval), (int)
                Math.min(Integer.MAX_VALUE, Bulk.COMPOSITES * each));
    }

    /** Reads the number of a figure that may have a unit. */
    private static BigDecimal figure(YamlNode node) {
        return node.as(text -> positive(
                isBare(text) ? Decimals.parse(text) : Quantity.parse(text).value()));
    }

    private static @Nullable Unit unit(YamlNode node) {
        return isBare(node.text()) ? null : node.as(Quantity::parse).unit();
    }

    private static boolean isBare(String text) {
        return text.matches("[\\d.]+");
    }

    private static BigDecimal positive(BigDecimal number) {
        require(number.signum() > 0, "plans.notPositive", number.toPlainString());
        return number;
    }
}
