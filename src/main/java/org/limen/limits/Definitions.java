package org.limen.limits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limen.text.Names;

/** Residue definitions: the analytes that add up to one residue (CXG 59-2006, 3.1). */
public final class Definitions {

    /** No definitions. */
    public static final Definitions NONE = new Definitions(List.of());

    private final Map<String, List<Sum>> byPart = new HashMap<>();

    /**
     * A residue that is a sum.
     *
     * @param correlation the correlation between the errors of any two parts: 1 for parts measured in one run
     */
    public record Sum(String name, List<Summand> parts, BigDecimal correlation) {}

    /** An analyte, and the factor that expresses it as the residue. */
    public record Summand(String analyte, BigDecimal factor) {}

    /** Indexes the sums. */
    public Definitions(List<Sum> sums) {
        for (Sum sum : sums) {
            for (Summand part : sum.parts) {
                byPart.computeIfAbsent(Names.fold(part.analyte), key -> new ArrayList<>())
                        .add(sum);
            }
        }
    }

    /** Returns the sums of which an analyte is a part. */
    public List<Sum> containing(String analyte) {
        return byPart.isEmpty() ? List.of() : byPart.getOrDefault(Names.fold(analyte), List.of());
    }
}
