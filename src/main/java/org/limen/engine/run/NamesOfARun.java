package org.limen.engine.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.text.IsoDate;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Pack;
import org.limen.engine.prepare.ReferenceData;
import org.limen.input.header.KnownNames;

/** What a run's tables and packs know. Safe for use by several threads. */
public final class NamesOfARun implements KnownNames {

    private final List<ReferenceData> references;
    private final Supplier<Set<String>> ruleColumns;
    private final Memo<LocalDate, Boolean> lawMayDiffer;
    private final Memo<ColumnCell, Boolean> expected;

    private record ColumnCell(String column, String cell) {}

    /** Takes the tables, and the packs for when they are first needed. */
    public NamesOfARun(List<ReferenceData> references, Supplier<List<Pack>> packs, Job job) {
        this(references, packs, Optional.of(IsoDate.parse(job.date())));
    }

    private NamesOfARun(List<ReferenceData> references, Supplier<List<Pack>> packs, Optional<LocalDate> usualDay) {
        this.references = references;
        this.ruleColumns = Memo.once(() ->
                packs.get().stream().flatMap(pack -> pack.columns().stream()).collect(Collectors.toSet()));
        this.lawMayDiffer = new Memo<>(day -> usualDay.filter(usual -> !usual.equals(day))
                .filter(usual -> anyTable(LimitTable::isDated)
                        || packs.get().stream().anyMatch(pack -> pack.mayDifferBetween(usual, day)))
                .isPresent());
        this.expected =
                new Memo<>(asked -> packs.get().stream().anyMatch(pack -> pack.expects(asked.column, asked.cell)));
    }

    /** Returns the names for rows that are all judged by one day's law, whatever dates they have. */
    public static NamesOfARun onOneDay(ReferenceData references, Supplier<List<Pack>> packs) {
        return new NamesOfARun(List.of(references), packs, Optional.empty());
    }

    @Override
    public boolean hasLimits() {
        return anyTable(table -> !table.isEmpty());
    }

    @Override
    public boolean isAnAnalyte(String name) {
        return anyTable(table -> table.vocabulary().analytes().knows(name))
                || references.stream().anyMatch(one -> one.definitions().isPart(Names.fold(name)));
    }

    @Override
    public boolean isACommodity(String name) {
        return anyTable(table -> table.vocabulary().commodities().knows(name));
    }

    @Override
    public boolean isAProcessedFood(String name) {
        return anyTable(table -> table.vocabulary().commodities().isProcessed(name));
    }

    @Override
    public boolean isAMethod(String id) {
        return references.stream().anyMatch(one -> one.methods().has(id));
    }

    @Override
    public Set<String> ruleColumns() {
        return ruleColumns.get();
    }

    @Override
    public boolean fitsRuleColumn(String column, String cell) {
        return expected.get(new ColumnCell(column, cell));
    }

    @Override
    public boolean lawMayDifferOn(LocalDate day) {
        return lawMayDiffer.get(day);
    }

    private boolean anyTable(Predicate<LimitTable> test) {
        return references.stream().map(ReferenceData::limits).anyMatch(test);
    }
}
