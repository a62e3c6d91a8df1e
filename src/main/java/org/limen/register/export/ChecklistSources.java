package org.limen.register.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limen.engine.job.Job;
import org.limen.engine.policy.PackSource;
import org.limen.input.files.Source;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.StoredForm;
import org.limen.register.consignment.Filing;

/**
 * All that is needed to judge a consignment's reports and to put its checklist again.
 *
 * @param checklist the layers of the checklist's pack
 * @param market the market's tables and the day
 * @param packs the layers of the export pack and of the market's own; none if there was no market
 * @param files the tables, by name
 */
public record ChecklistSources(
        List<PackSource> checklist, Job market, List<PackSource> packs, Map<String, Source> files) {
    private static final String CHECKLIST = "(checklist's pack).json";
    private static final String MARKET = "(market).json";
    private static final String PACKS = "(market's packs).json";

    /** Reads them from a checklist's record. */
    public static ChecklistSources of(Register register, RegisterRecord record) {
        Map<String, Source> files = new TreeMap<>();
        record.fileHashes().keySet().forEach(name -> files.put(name, register.file(record, name)));
        Function<String, byte[]> bytes = name -> register.file(record, name).head(Integer.MAX_VALUE);
        return new ChecklistSources(
                StoredForm.readPack(bytes.apply(CHECKLIST)),
                StoredForm.readJob(new String(bytes.apply(MARKET), UTF_8)),
                StoredForm.readPack(bytes.apply(PACKS)),
                files);
    }

    Map<String, Source> asFiles() {
        Map<String, Source> all = new TreeMap<>(files);
        all.put(CHECKLIST, Source.of(CHECKLIST, StoredForm.writePack(checklist)));
        all.put(
                MARKET,
                Source.of(MARKET, StoredForm.writeJob(market, Filing.NONE).getBytes(UTF_8)));
        all.put(PACKS, Source.of(PACKS, StoredForm.writePack(packs)));
        return all;
    }
}
