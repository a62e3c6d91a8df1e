package org.limen.app.export;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.export.Country;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.export.LaboratorySample;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Spelling;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.ExporterNames;
import org.limen.register.consignment.Submission;

/** Tells whether another declared consignment has the same lot, or the same samples, as one at hand.
 *
 * @param otherLots those that its reports name besides its own
 */
record SameGoods(Declaration declaration, List<LaboratorySample> samples, List<String> otherLots) {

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

    /** Exporters number their lots alike, and some number each food's apart. A shared sample outweighs both. */
    boolean isTheLotOf(ChecklistEntry other) {
        Declaration its = other.declaration();
        return GoodsMarks.areOneLot(declaration.lot(), its.lot())
                && (!sharedWith(other).isEmpty()
                        || (ExporterNames.mayBeTheSame(declaration.exporter(), its.exporter())
                                && mayBeItsFood(its.commodity())));
    }

    /** Another exporter's lot of another food from another country only happens to have the same name. */
    boolean mayHaveTheLotOf(Submission.Goods other) {
        boolean isFromElsewhere = Country.find(other.origin())
                .filter(origin -> !origin.equals(declaration.origin()))
                .isPresent();
        return !isFromElsewhere
                || other.commodity().isEmpty()
                || mayBeItsFood(other.commodity())
                || ExporterNames.mayBeTheSame(declaration.exporter(), other.exporter());
    }

    boolean mayBeItsFood(String food) {
        return !Collections.disjoint(Spelling.wordsOfAFood(declaration.commodity()), Spelling.wordsOfAFood(food));
    }

    /** A sample called 1 is one laboratory's only within its report. */
    private static boolean areTheSame(LaboratorySample first, LaboratorySample second) {
        boolean isOneReport = first.file().equals(second.file())
                || (!first.report().isEmpty() && Names.idKey(first.report()).equals(Names.idKey(second.report())));
        boolean isRenamed = GoodsMarks.isSuffixed(first.name(), second.name())
                || GoodsMarks.isSuffixed(second.name(), first.name());
        return (isRenamed || Names.idKey(first.name()).equals(Names.idKey(second.name())))
                && (isOneReport
                        || (GoodsMarks.isTelling(first.name())
                                && ExporterNames.mayBeTheSame(first.laboratory(), second.laboratory())));
    }
}
