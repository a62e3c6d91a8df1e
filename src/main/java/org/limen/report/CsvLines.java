package org.limen.report;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Report;

/** Rows of CSV in memory, in which no text can be taken for a formula. */
final class CsvLines {

    private static final CsvFactory CSV = CsvFactory.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build();
    private static final String FORMULA_STARTS = "=+-@\t\r";

    /** A probability further below 1 than this many places is written with an exponent. */
    private static final int MOST_PLAIN_PLACES = 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CsvGenerator csv;

    CsvLines() throws IOException {
        csv = CSV.createGenerator(bytes);
    }

    CsvLines add(List<? extends @Nullable Object> cells) {
        try {
            csv.writeStartArray();
            for (Object cell : cells) {
                if (cell instanceof BigDecimal number) {
                    csv.writeNumber(
                            number.scale() - number.precision() > MOST_PLAIN_PLACES
                                    ? number.toString()
                                    : number.toPlainString());
                } else {
                    String text = cell == null ? "" : cell.toString();
                    csv.writeString(!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
                }
            }
            csv.writeEndArray();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Report.Step writingTo(OutputStream out) throws IOException {
        csv.close();
        return () -> bytes.writeTo(out);
    }
}
