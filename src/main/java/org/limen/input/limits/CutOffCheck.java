package org.limen.input.limits;

import static org.limen.problem.Message.message;

import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.TableTrait;
import org.limen.input.columns.Field;
import org.limen.input.files.Source;
import org.limen.input.formats.Row;
import org.limen.input.formats.TableFormats.FileForm;
import org.limen.input.layout.LayoutRules;
import org.limen.input.rows.MappedTable;

/** Refuses a download that shows that it was cut off, which would otherwise pass for a law with fewer limits. */
public final class CutOffCheck {

    private CutOffCheck() {}

    /** Checks a table that a layout has recognised. JSON, XML and workbooks also fail to parse if they are cut off. */
    public static void require(MappedTable table, Source source) {
        LayoutRules rules = table.context().options().layout().rules();
        FileForm form = table.source().form();
        boolean isText = form == FileForm.COMMA_SEPARATED || form == FileForm.OTHER_DELIMITED;
        boolean endsAbruptly = isText && !rules.recognise().isEmpty() && !source.endsWithALineBreak();
        if (!endsAbruptly && !table.columns().has(Field.ROW_COUNT)) {
            return;
        }
        LongAdder rows = new LongAdder();
        AtomicReference<@Nullable Row> latest = new AtomicReference<>();
        table.source().rows().read(row -> {
            if (row.filled() > 0) {
                rows.increment();
                latest.set(row);
            }
            return true;
        });
        Row last = latest.get();
        if (last == null) {
            return;
        }
        if (endsAbruptly
                && (last.size() < table.columns().columns().size()
                        || rules.conventions().has(TableTrait.ENDS_WITH_A_LINE_BREAK))) {
            throw table.context().refusal(last.line(), message("limits.cutOffInRow"));
        }
        String stated = table.columns().text(last, Field.ROW_COUNT);
        if (stated.matches("\\d{1,9}") && Integer.parseInt(stated) > rows.sum()) {
            throw table.context().refusal(0, message("limits.rowsMissing", stated, rows.sum()));
        }
    }
}
