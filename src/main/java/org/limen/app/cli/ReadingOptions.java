package org.limen.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import picocli.CommandLine.Option;

/** The options that say how a table of results is read. */
final class ReadingOptions {
    @Option(names = "--column", paramLabel = "FIELD=HEADER", order = 20)
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--ignore", paramLabel = "HEADER", order = 20)
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "FILE", order = 19)
    private List<String> layouts = new ArrayList<>();

    @Option(names = "--sample", paramLabel = "NAME", order = 21)
    private @Nullable String sample;

    @Option(names = "--unit", paramLabel = "UNIT", order = 21)
    private @Nullable String unit;

    @Option(names = "--sheet", paramLabel = "NAME", order = 22)
    private String sheet = "";

    @Option(names = "--wide", order = 23)
    private boolean wide;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", order = 24)
    private @Nullable String decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", order = 25)
    private @Nullable String dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", order = 26)
    private @Nullable String encoding;

    /** Adds them to a request. */
    DecisionRequest addTo(DecisionRequest request) {
        columns.forEach(request::column);
        ignored.forEach(request::ignore);
        layouts.forEach(request::layout);
        return request.sheet(sheet)
                .sample(sample)
                .unit(unit)
                .decimalMark(decimalMark)
                .dateOrder(dateOrder)
                .encoding(encoding)
                .wide(wide);
    }
}
