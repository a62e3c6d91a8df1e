package org.limen.domain.vocabulary;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.limen.domain.vocabulary.NameEntry.NameKind;

/** What the lists of names say, apart from any table of limits: the vocabulary that is shipped, then the user's own. */
public record NameLists(
        KnownSubstances substances, KnownFoods foods, NationalGroups nationalGroups, List<CommonSum> sums) {
    /** No lists. */
    public static final NameLists NONE = of(List.of(), List.of(), List.of());

    /** Indexes the rows of some files, in order. */
    public static NameLists of(List<List<NameEntry>> files, List<NationalGroup> groups, List<CommonSum> sums) {
        KnownFoods foods = new KnownFoods(only(files, NameKind.FOOD, NameKind.GROUP));
        return new NameLists(
                new KnownSubstances(only(files, NameKind.SUBSTANCE)), foods, new NationalGroups(groups, foods), sums);
    }

    private static List<List<NameEntry>> only(List<List<NameEntry>> files, NameKind... kinds) {
        Set<NameKind> wanted = EnumSet.of(NameKind.ANY, kinds);
        return files.stream()
                .map(rows ->
                        rows.stream().filter(row -> wanted.contains(row.kind())).toList())
                .toList();
    }
}
