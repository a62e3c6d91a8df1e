package org.limen.engine.export;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limen.domain.export.NameMatch;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;

/**
 * A laboratory's report as it was sent.
 *
 * @param layouts the files of the layouts that its reading names, by those names
 */
public record SentReport(Source file, ReportReading reading, Map<String, Source> layouts) {

    /** Takes hold of a file and of its layouts, so that what is stored is what was read. */
    public static SentReport of(Source file, ReportReading reading, Function<String, Source> files) {
        Map<String, Source> layouts = new TreeMap<>();
        reading.options()
                .layouts()
                .forEach(name ->
                        layouts.put(name, Source.of(name, files.apply(name).head(Integer.MAX_VALUE))));
        return new SentReport(file, reading, layouts);
    }

    /** Returns the same file with the layout of another report. */
    public SentReport withLayoutOf(SentReport other) {
        return new SentReport(file, reading.withLayoutOf(other.reading), other.layouts);
    }

    /** Returns the same file with other matches of names. */
    public SentReport withNames(List<NameMatch> names) {
        return new SentReport(file, reading.withNames(names), layouts);
    }

    /** Returns the same file with nothing passed over that someone said to ignore, and with no layout's file. */
    public SentReport withNothingIgnored() {
        ReadOptions said = reading.options();
        ReadOptions options = new ReadOptions(
                said.columns(),
                List.of(),
                said.unit(),
                said.sample(),
                said.decimalMark(),
                said.dateOrder(),
                said.encoding(),
                said.wide(),
                List.of());
        return new SentReport(
                file, new ReportReading(reading.sheet(), options, reading.date(), reading.names()), Map.of());
    }

    /** Tells whether another is the same table, however it is read. */
    public boolean isTheSameTableAs(SentReport other) {
        return file.digest().equals(other.file.digest()) && reading.sheet().equals(other.reading.sheet());
    }

    /** Tells whether another is read in just the same way. */
    public boolean isReadLike(SentReport other) {
        return reading.equals(other.reading) && layoutDigests().equals(other.layoutDigests());
    }

    /** Returns the digest of each of its layouts. */
    public List<String> layoutDigests() {
        return layouts.values().stream().map(Source::digest).toList();
    }

    /** Returns all its files by name. */
    public Map<String, Source> files() {
        Map<String, Source> all = new TreeMap<>(layouts);
        all.put(file.name(), file);
        return all;
    }
}
