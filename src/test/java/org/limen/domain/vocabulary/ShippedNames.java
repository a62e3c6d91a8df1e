package org.limen.domain.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.input.limits.NamesLoader;
import org.limen.input.limits.VocabularyTables;
import org.limen.input.loading.InputFiles;
import org.limen.input.rows.MappedTable;

/** The vocabulary that comes with Limen, read once. */
final class ShippedNames {
    static final NameLists LISTS = read();

    private ShippedNames() {}

    private static NameLists read() {
        return NameLists.of(
                List.of(Stream.of("groups", "foods", "substances")
                        .flatMap(file -> NamesLoader.load(table(file, TableKind.NAMES)).stream())
                        .toList()),
                VocabularyTables.nationalGroups(table("national-groups", TableKind.NATIONAL_GROUPS)),
                VocabularyTables.sums(table("sums", TableKind.COMMON_SUMS)));
    }

    private static MappedTable table(String file, TableKind kind) {
        return new InputFiles(Source::of, ReadOptions.NONE)
                .table("rules/vocabulary/" + file + ".csv", kind)
                .table();
    }
}
