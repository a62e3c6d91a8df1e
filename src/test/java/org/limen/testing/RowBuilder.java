package org.limen.testing;

import java.util.Map;
import java.util.TreeMap;

/** One row of results for a test. The unit is mg/kg unless the test says otherwise. */
public final class RowBuilder {
    private final Map<String, String> cells;

    private RowBuilder(Map<String, String> cells) {
        this.cells = cells;
    }

    /** Starts a row; the result is written as a laboratory would, such as {@code <0.01}. */
    public static RowBuilder row(String sample, String analyte, Object result) {
        return new RowBuilder(Map.of("unit", "mg/kg"))
                .with("sample", sample)
                .with("analyte", analyte)
                .with("result", result);
    }

    public RowBuilder limit(Object limit) {
        return with("limit", limit);
    }

    public RowBuilder unit(Object unit) {
        return with("unit", unit);
    }

    public RowBuilder uncertainty(Object uncertainty) {
        return with("uncertainty", uncertainty);
    }

    public RowBuilder lot(Object lot) {
        return with("lot", lot);
    }

    public RowBuilder in(Object commodity) {
        return with("commodity", commodity);
    }

    public RowBuilder on(Object date) {
        return with("date", date);
    }

    /** Returns the row with one more cell, or with that cell changed. */
    public RowBuilder with(String column, Object value) {
        Map<String, String> changed = new TreeMap<>(cells);
        changed.put(column, value.toString());
        return new RowBuilder(changed);
    }

    /** Returns the row with one column under another header. */
    public RowBuilder renaming(String column, String header) {
        RowBuilder renamed = with(header, cell(column));
        renamed.cells.remove(column);
        return renamed;
    }

    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }

    public Map<String, String> cells() {
        return cells;
    }

    @Override
    public String toString() {
        return cells.toString();
    }
}
