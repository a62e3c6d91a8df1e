package org.limen.input.formats;

import static org.limen.problem.Message.message;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** CSV and its kin. */
final class DelimitedTable implements Table {

    private static final CsvFactory PLAIN = new CsvFactory();

    /** Trimming lets a quote open after a space. It is not for tabs, where it could swallow an empty cell. */
    private static final CsvFactory TRIMMING =
            CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

    private final Source source;
    private final Charset charset;
    private final char delimiter;

    DelimitedTable(Source source, Charset charset, char delimiter) {
        this.source = source;
        this.charset = charset;
        this.delimiter = delimiter;
    }

    @Override
    public void read(Predicate<Row> reader) {
        try (RowLengthGuard text = new RowLengthGuard(source, charset, MOST_ROW_CHARACTERS);
                CsvParser parser = (delimiter == '\t' ? PLAIN : TRIMMING).createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));

            rows(parser, text, reader);
        } catch (IOException e) {
            throw Encodings.failure(source, e);
        }
    }

    private void rows(CsvParser parser, RowLengthGuard text, Predicate<Row> reader) throws IOException {
        List<String> cells = new ArrayList<>();
        try {
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                cells.clear();
                text.rowAt(parser.currentLocation().getLineNr());
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText());
                }
                if (cells.size() > MOST_COLUMNS) {
                    throw TableFormats.tooWide(source, text.line());
                }
                if (!reader.test(new Row(text.line(), cells))) {
                    return;
                }
            }
        } catch (JsonProcessingException e) {
            throw new ProblemException(source.name(), text.line(), message("formats.quoteNotClosed"));
        }
    }
}
