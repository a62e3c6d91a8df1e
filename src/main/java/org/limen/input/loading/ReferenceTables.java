package org.limen.input.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limen.domain.vocabulary.NameLists;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Source;
import org.limen.input.files.UserCache;
import org.limen.input.limits.NamesLoader;

/** Reads tables of limits and lists of names, each once: what is made of them is cached by their digests. */
final class ReferenceTables {
    /** A smaller table is read about as quickly as its cache. */
    private static final int LEAST_BYTES_CACHED = 64 << 10;

    private static final TableCache<IndexedLimits> LIMITS = new TableCache<>();
    private static final TableCache<ListsWithRemarks> LISTS = new TableCache<>();
    private static final TableCache<LoadedLimits> TABLES = new TableCache<>();
    private final InputFiles inputs;

    private record ListsWithRemarks(NameLists lists, List<TableRemarks> remarks) {}

    ReferenceTables(InputFiles inputs) {
        this.inputs = inputs;
    }

    /** Reads a job's limits and groups, with the vocabulary and then the user's own lists of names. */
    LoadedLimits read(List<String> limits, List<String> groups, List<String> vocabulary, List<String> names) {
        String ofLimits =
                key("limits", inputs.fingerprint(limits), inputs.fingerprint(groups), inputs.howTablesAreRead());
        String ofNames = key(
                "names",
                inputs.fingerprint(vocabulary),
                inputs.fingerprint(names),
                names.isEmpty() ? List.of() : inputs.howTablesAreRead());
        ListsWithRemarks lists = LISTS.inMemory(ofNames, () -> lists(vocabulary, names));
        Supplier<IndexedLimits> reading =
                () -> unchanged(IndexedLimits.read(inputs.apart(), limits, groups), limits, groups);
        IndexedLimits indexed = LIMITS.inMemory(
                ofLimits,
                () -> isSlowToRead(limits) || isSlowToRead(groups)
                        ? TableCache.onDisk(ofLimits, reading, IndexedLimits::unpack, IndexedLimits::pack)
                        : reading.get());
        lists.remarks.forEach(inputs::note);
        inputs.note(indexed.remarks());
        return TABLES.inMemory(ofLimits + ofNames, () -> indexed.with(lists.lists));
    }

    /** The vocabulary's files count as one list, and every run needs it. */
    private ListsWithRemarks lists(List<String> vocabulary, List<String> own) {
        IndexedVocabulary shipped = TableCache.onDisk(
                key("vocabulary", inputs.fingerprint(vocabulary), List.of(), List.of()),
                () -> IndexedVocabulary.read(inputs, vocabulary),
                IndexedVocabulary::unpack,
                IndexedVocabulary::pack);
        List<IndexedNames> all = new ArrayList<>(List.of(shipped.names()));
        for (String name : own) {
            Supplier<IndexedNames> reading = () -> {
                InputFiles apart = inputs.apart();
                return unchanged(
                        new IndexedNames(
                                NamesLoader.load(
                                        apart.table(name, TableKind.NAMES).table()),
                                apart.remarks()),
                        List.of(name),
                        List.of());
            };
            all.add(
                    isSlowToRead(List.of(name))
                            ? TableCache.onDisk(
                                    key(
                                            "list",
                                            inputs.fingerprint(List.of(name)),
                                            List.of(),
                                            inputs.howTablesAreRead()),
                                    reading,
                                    IndexedNames::unpack,
                                    IndexedNames::pack)
                            : reading.get());
        }
        return new ListsWithRemarks(
                NameLists.of(all.stream().map(IndexedNames::entries).toList(), shipped.groups(), shipped.sums()),
                all.stream().map(IndexedNames::remarks).toList());
    }

    /** What was made of a file that changed meanwhile must not be kept under its old digest. */
    private <T> T unchanged(T made, List<String> first, List<String> second) {
        Stream.concat(first.stream(), second.stream()).map(inputs::source).forEach(Source::requireUnchanged);
        return made;
    }

    private boolean isSlowToRead(List<String> names) {
        return names.stream()
                .map(inputs::source)
                .anyMatch(file -> file.isLarge() || file.head(LEAST_BYTES_CACHED).length == LEAST_BYTES_CACHED);
    }

    private static String key(String kind, List<String> first, List<String> second, List<String> options) {
        return UserCache.key(Stream.of(List.of(kind, first.size() + " " + second.size()), first, second, options)
                .flatMap(List::stream)
                .toList());
    }
}
