package org.limen.engine.export;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.domain.export.NameMatch;
import org.limen.engine.job.Job;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.input.loading.InputFiles;

/**
 * What was said about how to read a report.
 *
 * @param sheet its sheet, or empty
 * @param date the day of results that name none, as YYYY-MM-DD, or empty
 */
public record ReportReading(String sheet, ReadOptions options, String date, List<NameMatch> names) {
    /** Nothing was said. */
    public static final ReportReading NONE = new ReportReading("", ReadOptions.NONE, "", List.of());

    /** Takes a job's reading options, with what its lists of names say that names stand for. */
    public static ReportReading of(Job job, String date, Function<String, Source> files) {
        InputFiles lists = new InputFiles(files, job.readOptions());
        return new ReportReading(
                job.sheet(),
                job.readOptions(),
                date,
                job.files(Job.Role.NAMES).stream()
                        .flatMap(name -> lists.nameMatches(name).stream())
                        .toList());
    }

    /** Tells whether it says anything of the file's layout. */
    public boolean hasALayout() {
        return !sheet.isEmpty() || !options.withSample(null).equals(ReadOptions.NONE);
    }

    /** Returns it with the layout of another. */
    public ReportReading withLayoutOf(ReportReading other) {
        return new ReportReading(other.sheet, other.options.withSample(options.sample()), date, names);
    }

    /** Returns it with other matches of names. */
    public ReportReading withNames(List<NameMatch> others) {
        return new ReportReading(sheet, options, date, others);
    }

    /** Returns what it says of the file's layout, in a few words. */
    public String layoutInWords() {
        Map<String, @Nullable Object> said = new LinkedHashMap<>(options.columns());
        said.put("sheet", sheet);
        said.put("ignore", String.join(", ", options.ignored()));
        said.put("defaultUnit", options.unit());
        said.put("decimalMark", options.decimalMark());
        said.put("dateOrder", options.dateOrder());
        said.put("encoding", options.encoding());
        said.put("wide", options.wide() ? "yes" : "");
        said.put("layout", options.layouts().stream().map(Source::shortName).collect(joining(", ")));
        return said.entrySet().stream()
                .filter(one -> one.getValue() != null && !one.getValue().equals(""))
                .map(one -> one.getKey() + " = " + one.getValue())
                .collect(joining("; "));
    }
}
