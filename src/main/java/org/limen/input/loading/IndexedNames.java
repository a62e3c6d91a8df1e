package org.limen.input.loading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.NameEntry;

/** All that one list of names, or a catalogue, says. */
record IndexedNames(List<NameEntry> entries, TableRemarks remarks) {
    static IndexedNames unpack(Unpacker in) {
        return new IndexedNames(
                in.list(() -> new NameEntry(
                        NameEntry.NameKind.valueOf(in.text()),
                        in.text(),
                        unpackLanguages(in),
                        in.texts(),
                        in.text(),
                        new NameEntry.FoodRelations(in.text(), in.text(), in.texts()),
                        in.texts())),
                TableRemarks.unpack(in));
    }

    void pack(Packer out) {
        remarks.pack(out.list(
                entries,
                entry -> out.text(entry.kind().name())
                        .text(entry.name())
                        .list(
                                entry.otherNames().entrySet(),
                                language -> out.text(language.getKey()).texts(language.getValue()))
                        .texts(entry.codes())
                        .text(entry.sameAs())
                        .text(entry.relations().kindOf())
                        .text(entry.relations().madeFrom())
                        .texts(entry.relations().codexGroups())
                        .texts(entry.varieties())));
    }

    private static Map<String, List<String>> unpackLanguages(Unpacker in) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            names.put(in.text(), in.texts());
        }
        return names;
    }
}
