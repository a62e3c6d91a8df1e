package org.limen.testing;

import static org.limen.testing.RowBuilder.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Invented lots and samples around their limits, with sums, aliases, a table and the slips that senders make. */
public final class RandomConsignments {
    public static final String LIMITS = """
            analyte,aliases,commodity,commodity_aliases,limit,unit
            Captan,Orthocide,Pome fruits,,1.0,mg/kg
            Captan,,Wheat,Trigo,0.10,mg/kg
            Folpet,,Apples,Manzanas,1.0,mg/kg
            Fenthion (sum),,,,1.0,mg/kg
            Fenthion sulfoxide,Mesulfenfos,,,5.0,mg/kg
            """;
    public static final String GROUPS = """
            commodity,parent
            Apples,Pome fruits
            """;
    public static final String DEFINITIONS = """
            definition,component,factor
            Fenthion (sum),Fenthion,1
            Fenthion (sum),Fenthion sulfoxide,0.946
            """;

    /** No plan, and one of each kind. With an unknown deviation, raising the lowest result can rightly help a lot. */
    public static final List<String> PLANS = List.of(
            "",
            "{ plan: attributes, sampleSize: 3, acceptanceNumber: 1 }",
            "{ plan: detection, sampleSize: 3 }",
            "{ plan: variables, sampleSize: 3, k: 1.5, knownDeviation: 0.1 mg/kg }");

    public static final Map<String, String> ALIASES =
            Map.of("Captan", "Orthocide", "Fenthion sulfoxide", "Mesulfenfos", "Apples", "Manzanas", "Wheat", "Trigo");

    private static final List<String> LOW = List.of("0.011", "0.052", "0.11", "0.21");
    private static final List<String> ANY = List.of("0.31", "0.62", "0.91", "1.3", "2.4", "9.1", "<0.01", "<5", ">3");

    private final Random random;

    public RandomConsignments(Random random) {
        this.random = random;
    }

    /** Returns the rows of a lot of three samples, or of one sample without a lot. */
    public List<RowBuilder> next(String name) {
        String food = random.nextInt(5) == 0 ? "Wheat" : "Apples";
        if (random.nextBoolean()) {
            return sample(name, food).map(row -> row.lot("-")).toList();
        }
        return Stream.of("A", "B", "C")
                .flatMap(item -> sample(name + item, food))
                .map(row -> row.lot("Lot " + name))
                .toList();
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Stream<RowBuilder> sample(String id, String food) {
        List<RowBuilder> rows =
                new ArrayList<>(List.of(row(id, "Lead", result()).limit("1.0"), row(id, "Captan", result())));
        if (random.nextBoolean()) {
            rows.add(row(id, "Fenthion", result()));
            rows.add(row(id, "Fenthion sulfoxide", result()));
        }
        switch (random.nextInt(12)) {
            case 0 -> rows.add(row(id, "Fenthion (sum)", result()));
            case 1 -> rows.add(row(id, "Folpet", result()).limit("5.0"));
            case 2 -> rows.add(row(id, "Omethoate", result()).with("part_of_sum", "yes"));
            case 4 ->
                rows = List.of(
                        row(id, "Lead", "<0.01").limit("1.0"),
                        row(id, "Omethoate", 5).with("part_of_sum", "yes"));
            case 3 -> rows.add(row(id, "Folpet", result()));
            default -> {
                /* Most samples have no slip. */
            }
        }
        String uncertainty = pick(List.of("", "10%", "20%", "20%"));
        return rows.stream().map(row -> row.in(food).uncertainty(uncertainty).with("limit_unit", "mg/kg"));
    }

    private String result() {
        return pick(random.nextInt(5) == 0 ? ANY : LOW);
    }
}
