package org.limen.input.export;

import java.util.List;
import org.limen.domain.export.Country;
import org.limen.domain.export.TestRequirement;
import org.limen.domain.text.Names;
import org.limen.input.columns.Field;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;
import org.limen.problem.BadValueException;

/** Reads the tests that a market requires. */
public final class RequiredTestsLoader {
    private RequiredTestsLoader() {}

    /** Reads a table with one row for each test. A blank cell stands for any. */
    public static List<TestRequirement> load(MappedTable table) {
        return table.readAll(cells -> {
            cells.refuseErrors(List.of(Field.COMMODITY, Field.ANALYTE));
            Country origin = null;
            try {
                origin =
                        Names.namesNoCountry(cells.text(Field.ORIGIN)) ? null : Country.parse(cells.text(Field.ORIGIN));
            } catch (BadValueException e) {
                cells.problem(Field.ORIGIN, e.reason());
            }
            return new TestRequirement(origin, named(cells, Field.COMMODITY), named(cells, Field.ANALYTE));
        });
    }

    private static String named(RowCells cells, Field field) {
        return Names.isBlank(cells.text(field)) ? "" : cells.text(field);
    }
}
