package org.limen.app.export;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.export.GoodsQuantity;
import org.limen.facts.export.ExportFact;
import org.limen.facts.export.LotCertificate;
import org.limen.facts.export.SampleInUse;
import org.limen.register.Register;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.export.DeclaredStory;
import org.limen.register.index.DeclaredIndex;
import org.limen.register.index.Facet;

/** Finds the certificates of other consignments that have used some of a lot, or one of its samples. */
final class OtherCertificates {
    private OtherCertificates() {}

    /** Returns them as facts. The consignment's own is left out, since a new one replaces it. */
    static List<ExportFact> of(List<DeclaredStory> related, SameGoods goods, LocalDate today) {
        List<ExportFact> facts = new ArrayList<>();
        for (DeclaredStory other : related) {
            other.certificate().ifPresent(certificate -> {
                ChecklistEntry its = other.entry(certificate.record());
                if (goods.isTheLotOf(its)) {
                    facts.add(ofTheLot(certificate.title(), its, goods, today));
                } else {
                    goods.sharedWith(its)
                            .forEach(sample -> facts.add(new SampleInUse(
                                    sample.name(), its.declaration().lot(), certificate.title())));
                }
            });
        }
        return facts;
    }

    /**
     * Returns the other declared consignments that have, or once had, the name of one of its lots, samples or reports.
     */
    static List<DeclaredStory> related(Register register, DeclaredStory own, SameGoods goods) {
        DeclaredIndex index = register.declared();
        Stream<String> reports = goods.samples().stream().flatMap(sample -> Stream.of(sample.report(), sample.file()));
        return Stream.of(
                        index.declared(
                                List.of(Facet.LOT),
                                Stream.concat(Stream.of(goods.declaration().lot()), goods.otherLots().stream())
                                        .flatMap(lot -> GoodsMarks.variantsOf(lot).stream())
                                        .collect(Collectors.toSet())),
                        index.declared(
                                List.of(Facet.SAMPLE, Facet.PART),
                                goods.tellingSamples()
                                        .flatMap(name -> GoodsMarks.withAnySuffix(name).stream())
                                        .collect(Collectors.toSet())),
                        index.declared(List.of(Facet.REPORT), keys(reports)))
                .flatMap(List::stream)
                .distinct()
                .filter(other -> other.id() != own.submission().id())
                .map(other -> DeclaredStory.of(register, other))
                .toList();
    }

    private static Set<String> keys(Stream<String> names) {
        return names.map(Facet.LOT::fold).collect(Collectors.toSet());
    }

    private static LotCertificate ofTheLot(String number, ChecklistEntry its, SameGoods goods, LocalDate today) {
        GoodsQuantity own = goods.declaration().quantity();
        Optional<BigDecimal> amount = its.declaration().quantity().inTheUnitOf(own);
        return new LotCertificate(
                number,
                amount.isPresent(),
                amount.orElse(BigDecimal.ZERO),
                its.declaration().lotQuantity().inTheUnitOf(own).orElse(BigDecimal.ZERO),
                its.hasExpiredBy(today),
                !goods.sharedWith(its).isEmpty());
    }
}
