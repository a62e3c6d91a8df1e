package org.limen.input.results.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/** Puts a table through each shape that it has. */
public final class Shapes {

    /** The name of a table that needs no shape, having one row for each result. */
    public static final String LONG = "long";

    /** The name of EFSA's records. */
    public static final String SSD2 = "ssd2";

    private static final List<TableShape> IN_ORDER = List.of(
            new Ssd2Shape(),
            new SecondBatchShape(),
            new SheetPerAnalyteShape(),
            new TwoHeaderRowsShape(),
            new BlockPerAnalyteShape(),
            new SamplesInColumnsShape(),
            new OneSampleReportShape(),
            new LotAsSampleShape(),
            new FindingsInACellShape(),
            new WideShape());

    /** A table with one row for each result, and the names of the shapes that it had. */
    public record LongTable(HeadedTable table, String shape) {}

    private Shapes() {}

    /** Returns a table with one row for each result, as far as any shape can make it so. */
    public static LongTable lengthen(HeadedTable found, TableContext context) {
        HeadedTable table = found;
        List<String> names = new ArrayList<>();
        for (TableShape shape : IN_ORDER) {
            Optional<HeadedTable> reshaped = shape.reshape(table, context);
            if (reshaped.isPresent()) {
                table = reshaped.get();
                names.add(shape.name());
            }
        }
        names.remove("");
        return new LongTable(table, names.isEmpty() ? LONG : String.join(" and ", names));
    }
}
