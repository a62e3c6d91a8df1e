package org.limen.domain.limits;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;

/**
 * The part of a sample to which a result or a limit refers. There is one object for each, so {@code ==} compares them.
 */
public final class Basis {
    /** The product as it is. */
    public static final Basis PRODUCT = new Basis("product", null);

    /** Its fat. */
    public static final Basis FAT = new Basis("fat", null);

    /** Its dry matter. */
    public static final Basis DRY = new Basis("dry", BigDecimal.ONE);

    private static final Map<BigDecimal, Basis> AT_A_MOISTURE = new ConcurrentHashMap<>(Map.of(BigDecimal.ONE, DRY));
    private static final Pattern STATED =
            Pattern.compile("\\W*(?:at |a |à )?(\\d{1,2}(?:[.,]\\d{1,3})?) ?% ?(?:de |d')?"
                    + "(?:(moisture|water|humedad|humidite|umidade|feuchte)|dry matter|dm|materia seca|matiere"
                    + " seche|ms|tm)\\W*");

    private final String name;
    private final @Nullable BigDecimal dryMatter;

    /** The multiplier and the divisor that bring a concentration from one basis to another. */
    public record BasisChange(BigDecimal multiplier, BigDecimal divisor) {
        /** No change. */
        public static final BasisChange NONE = new BasisChange(BigDecimal.ONE, BigDecimal.ONE);
    }

    private Basis(String name, @Nullable BigDecimal dryMatter) {
        this.name = name;
        this.dryMatter = dryMatter;
    }

    /** Returns the basis of a text such as {@code 12 % moisture} or {@code 88% dry matter}, if it is one. */
    public static Optional<Basis> atAStatedMoisture(String text) {
        Matcher stated = STATED.matcher(text.contains("%") ? Names.fold(text) : "");
        if (!stated.matches()) {
            return Optional.empty();
        }
        BigDecimal share = new BigDecimal(stated.group(1).replace(',', '.')).movePointLeft(2);
        return Optional.of((stated.group(2) == null ? share : BigDecimal.ONE.subtract(share)).stripTrailingZeros())
                .filter(dry -> dry.signum() > 0)
                .map(dry -> AT_A_MOISTURE.computeIfAbsent(
                        dry, absent -> new Basis(new Percent(BigDecimal.ONE.subtract(dry)) + " moisture", dry)));
    }

    /**
     * Returns how a concentration on this basis is brought to another; null if that needs a content that is not given.
     */
    public @Nullable BasisChange to(Basis other, @Nullable Percent fat, @Nullable Percent moisture) {
        if (this == other) {
            return BasisChange.NONE;
        }
        boolean bothOfDryMatter = dryMatter != null && other.dryMatter != null;
        BigDecimal from = bothOfDryMatter ? BigDecimal.ONE : content(fat, moisture);
        BigDecimal to = bothOfDryMatter ? BigDecimal.ONE : other.content(fat, moisture);
        if (from == null || to == null) {
            return null;
        }
        return new BasisChange(
                from.multiply(requireNonNullElse(other.dryMatter, BigDecimal.ONE)),
                to.multiply(requireNonNullElse(dryMatter, BigDecimal.ONE)));
    }

    /** Returns the share of the product that is fat, or dry matter, or itself. */
    private @Nullable BigDecimal content(@Nullable Percent fat, @Nullable Percent moisture) {
        if (this == FAT) {
            return fat == null ? null : fat.fraction();
        }
        if (dryMatter == null) {
            return BigDecimal.ONE;
        }
        return moisture == null ? null : BigDecimal.ONE.subtract(moisture.fraction());
    }

    @Override
    public String toString() {
        return name;
    }

    /** Returns the basis whose {@link #toString} is a name. */
    static Basis named(String name) {
        return Stream.of(PRODUCT, FAT, DRY)
                .filter(basis -> basis.name.equals(name))
                .findFirst()
                .or(() -> atAStatedMoisture(name))
                .orElseThrow();
    }
}
