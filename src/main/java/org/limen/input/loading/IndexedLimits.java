package org.limen.input.loading;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.limen.domain.limits.LimitEntries;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.text.Names;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.Membership;
import org.limen.domain.vocabulary.NameLists;
import org.limen.domain.vocabulary.Term;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Source;
import org.limen.input.limits.GroupsLoader;
import org.limen.input.limits.LimitFileLoader;
import org.limen.input.loading.LoadedLimits.LoadedFile;

/** All that some files of limits and groups say, before any list of names is applied. */
record IndexedLimits(LimitEntries entries, List<Membership> groups, List<LoadedFile> files, TableRemarks remarks) {
    private static final int MOST_FILES_NAMED = 3;

    /** Reads some files as one table. One among them that a layout knows as groups is read as such. */
    static IndexedLimits read(InputFiles inputs, List<String> names, List<String> groups) {
        List<LimitEntries> entries = new ArrayList<>();
        List<Membership> memberships = new ArrayList<>();
        List<LoadedFile> loaded = new ArrayList<>();
        Set<String> ofGroups = new LinkedHashSet<>(groups);
        for (String name : new LinkedHashSet<>(names)) {
            if (names.size() > 1 && inputs.isRecognisedAs(name, TableKind.GROUPS)) {
                ofGroups.add(name);
                continue;
            }
            InputFiles.OpenedTable open = inputs.table(name, TableKind.LIMITS);
            LimitFileLoader loader = new LimitFileLoader(open.table(), open.account());
            entries.add(loader.entries());
            memberships.addAll(loader.memberships());
            String title = open.table().context().options().layout().rules().title();
            loaded.add(new LoadedFile(
                    Source.shortName(open.table().file()),
                    title.isEmpty() ? null : title,
                    loader.published().orElse(null),
                    loader.entries().size()));
        }
        ofGroups.forEach(name -> memberships.addAll(GroupsLoader.load(inputs.supporting(name, TableKind.GROUPS))));
        return new IndexedLimits(LimitEntries.joined(entries), memberships, loaded, inputs.remarks());
    }

    static IndexedLimits unpack(Unpacker in) {
        return new IndexedLimits(
                LimitEntries.unpack(in),
                in.list(() -> new Membership(Term.unpack(in), in.text(), in.flag())),
                in.list(() -> new LoadedFile(in.text(), in.textOrNull(), in.textOrNull(), in.integer())),
                TableRemarks.unpack(in));
    }

    void pack(Packer out) {
        entries.pack(out);
        out.list(groups, member -> {
            member.commodity().pack(out);
            out.text(member.parent()).flag(member.certain());
        });
        remarks.pack(out.list(
                files,
                file -> out.text(file.file())
                        .textOrNull(file.layout())
                        .textOrNull(file.published())
                        .number(file.rows())));
    }

    /** Returns the table, with its names resolved by some lists. */
    LoadedLimits with(NameLists lists) {
        String name = files.size() <= MOST_FILES_NAMED
                ? files.stream().map(LoadedFile::file).collect(joining(" + "))
                : files.get(0).file() + " + " + Names.count(files.size() - 1L, "other file");
        return new LoadedLimits(new LimitTable(name, entries, groups, lists), files);
    }
}
