package org.limen.domain.vocabulary;

import java.util.Collection;
import java.util.List;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;

/**
 * The analytes and commodities that the tables and lists know. Resolves what a row names to one identity. Thread-safe.
 */
public final class Vocabulary {
    private final ListedSubstances analytes;
    private final ListedFoods commodities;
    private final Memo<Substance, List<Substance>> substances;
    private final Memo<Food, List<Food>> foods;

    /**
     * Indexes the terms of a table and the groups of its commodities, beside the lists of names. The name of its law
     * may be empty.
     */
    public Vocabulary(
            Collection<Term> listedAnalytes,
            Collection<Term> listedCommodities,
            List<Membership> groups,
            NameLists lists,
            String law) {
        this.analytes = new ListedSubstances(listedAnalytes, lists, law);
        this.commodities = new ListedFoods(listedCommodities, groups, lists, law);
        this.substances = new Memo<>(written -> readings(written, analytes).stream()
                .map(identity -> new Substance(written.name(), written.code(), identity))
                .toList());
        this.foods = new Memo<>(written -> readings(written, commodities).stream()
                .map(identity -> new Food(written.name(), written.code(), identity))
                .toList());
    }

    /** Returns what a row's analyte is: one substance, or two where its name and its code disagree. */
    public List<Substance> resolve(Substance written) {
        return substances.get(written);
    }

    /** Returns what a row's commodity is: several foods where its name means several, or disagrees with its code. */
    public List<Food> resolve(Food written) {
        return foods.get(written);
    }

    /** Returns the substance that goes by a name. */
    public Substance substance(String name) {
        return resolve(Substance.of(name, null)).get(0);
    }

    /** Returns the analytes. */
    public ListedSubstances analytes() {
        return analytes;
    }

    /** Returns the commodities and their groups. */
    public ListedFoods commodities() {
        return commodities;
    }

    /** Of a name and a code that fit each other, such as a food's and its group's, the narrower holds. */
    private static List<Identity> readings(Named written, ListedNames listed) {
        String name = written.name();
        String code = written.code();
        List<Identity> byName = listed.identify(name);
        if (code == null || !listed.knows(code)) {
            if (!listed.knows(name)) {
                // Without a table that tells them apart, a name with several meanings stands for itself.
                return byName.size() == 1 ? alsoCalled(byName, written) : List.of(written.identity());
            }
            if (code != null && listed.index().hasCodeLike(name, code)) {
                String unlisted = Names.fold(code);
                return List.of(
                        byName.get(0), new Identity(unlisted, unlisted, List.of(unlisted, written.key()), List.of()));
            }
            return alsoCalled(byName, written);
        }
        List<Identity> byCode = listed.identify(code);
        if ((!listed.knows(name) && !listed.isProcessed(name)) || listed.covers(name, code)) {
            return alsoCalled(byCode, written);
        }
        return listed.covers(code, name) ? alsoCalled(byName, written) : List.of(byCode.get(0), byName.get(0));
    }

    private static List<Identity> alsoCalled(List<Identity> readings, Named written) {
        return readings.stream()
                .map(identity -> identity.alsoCalled(written.identity().names()))
                .toList();
    }
}
