package org.limen.app.export;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.export.LaboratorySample;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Spelling;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.ExporterNames;

/** Tells whether another declared consignment has the same lot, or the same samples, as one at hand. */
record SameGoods(Declaration declaration, List<LaboratorySample> samples) {

    /** Returns the keys of its samples whose names tell anything by themselves. */
    Stream<String> tellingSamples() {
        return samples.stream()
                .map(LaboratorySample::name)
                .filter(GoodsMarks::isTelling)
                .distinct();
    }

    /** Returns its samples that another consignment has too. */
    List<LaboratorySample> sharedWith(ChecklistEntry other) {
        return samples.stream()
                .filter(own -> other.named().samples().stream().anyMatch(its -> areTheSame(own, its)))
                .toList();
    }

    boolean hasTheLotNameOf(ChecklistEntry other) {
        return Names.idKey(declaration.lot())
                .equals(Names.idKey(other.declaration().lot()));
    }

    /** Exporters number their lots alike, and some number each food's apart. A shared sample outweighs both. */
    boolean isTheLotOf(ChecklistEntry other) {
        Declaration its = other.declaration();
        boolean mayBeOneFood = !Collections.disjoint(
                Spelling.wordsOfAFood(declaration.commodity()), Spelling.wordsOfAFood(its.commodity()));
        return hasTheLotNameOf(other)
                && (!sharedWith(other).isEmpty()
                        || (ExporterNames.mayBeTheSame(declaration.exporter(), its.exporter()) && mayBeOneFood));
    }

    /** A sample called 1 is one laboratory's only within its report. */
    private static boolean areTheSame(LaboratorySample first, LaboratorySample second) {
        boolean isOneReport = first.file().equals(second.file())
                || (!first.report().isEmpty() && Names.idKey(first.report()).equals(Names.idKey(second.report())));
        return Names.idKey(first.name()).equals(Names.idKey(second.name()))
                && (isOneReport
                        || (GoodsMarks.isTelling(first.name())
                                && ExporterNames.mayBeTheSame(first.laboratory(), second.laboratory())));
    }
}
