package org.limen.vocabulary;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.text.Memo;
import org.limen.text.Names;

/** The analytes and commodities that the tables know. Resolves what a row names to one identity. Thread-safe. */
public final class Vocabulary {
    private final NameIndex analytes = new NameIndex();
    private final CommodityGroups commodities;
    private final Memo<Substance, List<Substance>> substances;
    private final Memo<Food, List<Food>> foods;

    @FunctionalInterface
    private interface TermFactory<T> {
        T create(String name, @Nullable String code, String key, List<String> names);
    }

    /** Indexes the terms of a table, and the groups of its commodities. */
    public Vocabulary(
            List<Term> listedAnalytes, List<Term> listedCommodities, List<CommodityGroups.Membership> groups) {
        listedAnalytes.forEach(term -> analytes.add(keyOf(term), term));
        this.commodities = new CommodityGroups(listedCommodities, groups);
        this.substances = new Memo<>(written -> readings(written, analytes, this::shareAMeaning, Substance::new));
        this.foods = new Memo<>(written -> readings(written, commodities.index(), commodities::covers, Food::new));
    }

    /** Returns an analyte's key. It is the name, so that a code or alias on one row serves all the analyte's rows. */
    public static String keyOf(Term analyte) {
        return Names.fold(analyte.names().get(0));
    }

    /** Returns what a row's analyte is: one substance, or two where its name and its code disagree. */
    public List<Substance> resolve(Substance written) {
        return analytes.isEmpty() ? List.of(written) : substances.get(written);
    }

    /** Returns what a row's commodity is: one food, or two where its name and its code disagree. */
    public List<Food> resolve(Food written) {
        return commodities.index().isEmpty() ? List.of(written) : foods.get(written);
    }

    /** Returns the substance that goes by a name. */
    public Substance substance(String name) {
        return resolve(Substance.of(name, null)).get(0);
    }

    /** Returns the names of the analytes. */
    public NameIndex analytes() {
        return analytes;
    }

    /** Returns the commodities and their groups. */
    public CommodityGroups commodities() {
        return commodities;
    }

    private boolean shareAMeaning(String first, String second) {
        return !Collections.disjoint(analytes.meanings(first), analytes.meanings(second));
    }

    /** Of a name and a code that fit each other, such as a food's and its group's, the narrower holds. */
    private static <T extends Named> List<T> readings(
            T written, NameIndex index, BiPredicate<String, String> covers, TermFactory<T> factory) {
        String name = written.name();
        String code = written.code();
        BiFunction<String, List<String>, T> listedAs = (text, alsoCalled) -> factory.create(
                name,
                code,
                index.keyOf(text),
                Stream.concat(index.synonyms(text).stream(), alsoCalled.stream())
                        .distinct()
                        .toList());
        if (code == null || !index.knows(code)) {
            if (!index.knows(name)) {
                return List.of(written);
            }
            if (code != null && index.hasCodeLike(name, code)) {
                String unlisted = Names.fold(code);
                return List.of(
                        listedAs.apply(name, List.of()),
                        factory.create(name, code, unlisted, List.of(unlisted, written.key())));
            }
            return List.of(listedAs.apply(name, written.names()));
        }
        if (!index.knows(name) || covers.test(name, code)) {
            return List.of(listedAs.apply(code, written.names()));
        }
        return covers.test(code, name)
                ? List.of(listedAs.apply(name, written.names()))
                : List.of(listedAs.apply(code, List.of()), listedAs.apply(name, List.of()));
    }
}
