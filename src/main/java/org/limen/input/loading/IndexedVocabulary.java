package org.limen.input.loading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.CommonSum;
import org.limen.domain.vocabulary.NameEntry;
import org.limen.domain.vocabulary.NationalGroup;
import org.limen.input.columns.TableKind;
import org.limen.input.limits.NamesLoader;
import org.limen.input.limits.VocabularyTables;

/** All that the files of the vocabulary say. A stored run may have fewer of them than Limen has now. */
record IndexedVocabulary(IndexedNames names, List<NationalGroup> groups, List<CommonSum> sums) {
    static IndexedVocabulary read(InputFiles inputs, List<String> files) {
        List<NameEntry> names = new ArrayList<>();
        List<NationalGroup> groups = new ArrayList<>();
        List<CommonSum> sums = new ArrayList<>();
        for (String file : files) {
            if (holds(file, TableKind.NATIONAL_GROUPS)) {
                groups.addAll(VocabularyTables.nationalGroups(inputs.asItIs(file, TableKind.NATIONAL_GROUPS)));
            } else if (holds(file, TableKind.COMMON_SUMS)) {
                sums.addAll(VocabularyTables.sums(inputs.asItIs(file, TableKind.COMMON_SUMS)));
            } else {
                names.addAll(NamesLoader.load(inputs.asItIs(file, TableKind.NAMES)));
            }
        }
        return new IndexedVocabulary(new IndexedNames(names, new TableRemarks(List.of(), List.of())), groups, sums);
    }

    static IndexedVocabulary unpack(Unpacker in) {
        return new IndexedVocabulary(
                IndexedNames.unpack(in),
                in.list(() -> new NationalGroup(in.text(), in.text(), in.texts(), in.texts())),
                in.list(() -> new CommonSum(in.texts(), in.text(), unpackFactors(in), in.flag())));
    }

    void pack(Packer out) {
        names.pack(out);
        out.list(
                groups,
                group -> out.text(group.law())
                        .text(group.name())
                        .texts(group.aliases())
                        .texts(group.members()));
        out.list(
                sums,
                sum -> out.texts(sum.laws())
                        .text(sum.name())
                        .list(
                                sum.factors().entrySet(),
                                part -> out.text(part.getKey())
                                        .text(part.getValue().toString()))
                        .flag(sum.needsEveryPart()));
    }

    private static boolean holds(String file, TableKind kind) {
        return file.endsWith("/" + kind.name() + ".csv");
    }

    private static Map<String, BigDecimal> unpackFactors(Unpacker in) {
        Map<String, BigDecimal> factors = new LinkedHashMap<>();
        for (int left = in.integer(); left > 0; left--) {
            factors.put(in.text(), new BigDecimal(in.text()));
        }
        return factors;
    }
}
