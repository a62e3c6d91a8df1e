package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.limen.domain.quantity.Decimals;
import org.limen.input.cells.ErrorValues;
import org.limen.input.cells.StruckText;
import org.limen.input.files.Source;
import org.limen.input.formats.CellText.Look;
import org.limen.problem.ProblemException;

/** One sheet of an OpenDocument spreadsheet, streamed. */
final class OdsSheet implements Table {
    static final String CONTENTS = "content.xml";

    /** As many as a spreadsheet holds. */
    private static final int MOST_ROWS = 1 << 20;

    private static final int MOST_SHEETS = 1_000;

    /** A row or cell may say that it is repeated; this bounds what a small file can unfold to. */
    private static final long MOST_REPEATED_CELLS = 10_000_000;

    private static final Pattern SHOWN =
            Pattern.compile("(?<before>\\D*?)(?<number>-?\\d(?:[\\d.,'\\h]*\\d)?(?:E[-+]?\\d+)?)(?<after>.*)");
    private static final Pattern DECIMALS = Pattern.compile("[.,](\\d+)$");

    private final Source source;
    private final int position;
    private final OdsStyles styles;

    private OdsSheet(Source source, int position, OdsStyles styles) {
        this.source = source;
        this.styles = styles;
        this.position = position;
    }

    static List<TableFormats.Candidate> sheets(Source source, WorkbookArchive archive)
            throws IOException, XMLStreamException {
        List<TableFormats.Candidate> sheets = new ArrayList<>();
        OdsStyles styles = new OdsStyles();
        for (XmlCursor xml = archive.xml(CONTENTS); xml.nextIn(""); ) {
            if (xml.name().equals("table")) {
                sheets.add(TableFormats.Candidate.ofASheet(
                        xml.attribute("name", ""),
                        styles.of(xml, Look.PLAIN) == Look.HIDDEN,
                        new OdsSheet(source, sheets.size(), styles)));
                xml.skip();
            } else {
                styles.note(xml);
            }
            if (sheets.size() > MOST_SHEETS) {
                throw new ProblemException(source.name(), 0, message("formats.tooManySheets"));
            }
        }
        if (sheets.isEmpty()) {
            throw new FileNotFoundException("a sheet");
        }
        return sheets;
    }

    @Override
    public void read(Predicate<Row> reader) {
        WorkbookArchive.open(source, archive -> rows(archive.xml(CONTENTS), WorkbookArchive.guarded(reader)));
    }

    @Override
    public List<Row> comments() {
        return WorkbookArchive.open(source, archive -> {
            XmlCursor xml = archive.xml(CONTENTS);
            moveToItsTable(xml);
            List<Row> comments = new ArrayList<>();
            long line = 0;
            while (comments.size() < MOST_COMMENTS && xml.nextIn("table")) {
                if (xml.name().equals("table-row")) {
                    line = Math.min(line + Integer.parseInt(xml.attribute("number-rows-repeated", "1")), MOST_ROWS);
                    xml.rowAt((int) line);
                } else if (xml.name().equals("annotation")) {
                    CellText text = new CellText();
                    while (xml.next("p", "annotation")) {
                        styles.addParagraph(xml, Look.PLAIN, text);
                    }
                    comments.add(new Row((int) line, List.of(text.shown(Look.PLAIN))));
                }
            }
            return comments;
        });
    }

    private void moveToItsTable(XmlCursor xml) throws XMLStreamException {
        for (int skipped = 0; xml.next("table", "") && skipped < position; skipped++) {
            xml.skip();
        }
    }

    private boolean rows(XmlCursor xml, Predicate<Row> reader) throws XMLStreamException {
        moveToItsTable(xml);
        MergedCells merged = new MergedCells(List.of());
        long line = 1;
        long repeatedCells = 0;
        while (xml.next("table-row", "table")) {
            int repeats = Integer.parseInt(xml.attribute("number-rows-repeated", "1"));
            int first = (int) Math.min(line, MOST_ROWS + 1L);
            xml.rowAt(first);
            WorkbookRowBuilder cells = cells(xml, first, merged);
            Row row = merged.fill(cells, first);
            line += repeats;
            int copies = row.filled() == 0 ? 1 : repeats;
            repeatedCells += (copies - 1L) * row.size();
            if (row.filled() > 0 && (line - 1 > MOST_ROWS || repeatedCells > MOST_REPEATED_CELLS)) {
                throw new ProblemException(source.name(), first, message("formats.tooManyRows"));
            }
            for (int copy = 0; copy < copies; copy++) {
                if (!reader.test(cells.toRow(first + copy))) {
                    return false;
                }
            }
        }
        return true;
    }

    private WorkbookRowBuilder cells(XmlCursor xml, int line, MergedCells merged) throws XMLStreamException {
        WorkbookRowBuilder row = new WorkbookRowBuilder(false);
        row.setHidden(!xml.attribute("visibility", "visible").equals("visible"));
        Look usual = styles.ofItsCells(xml);
        long column = 0;
        while (xml.nextIn("table-row")) {
            int repeats = Integer.parseInt(xml.attribute("number-columns-repeated", "1"));
            merged.span(
                    line,
                    (int) Math.min(column, MOST_COLUMNS),
                    Integer.parseInt(xml.attribute("number-rows-spanned", "1")));
            boolean number = !xml.attribute("value", "").isEmpty();
            String text = cell(xml, styles.of(xml, usual));
            if (!text.isEmpty()
                    && (column + repeats > MOST_COLUMNS || (long) repeats * text.length() > MOST_ROW_CHARACTERS)) {
                throw TableFormats.tooWide(source, line);
            }
            for (int copy = 0; !text.isEmpty() && copy < repeats; copy++) {
                if (number) {
                    row.number((int) column + copy, text);
                } else {
                    row.text((int) column + copy, text);
                }
            }
            column += repeats;
        }
        return row;
    }

    private String cell(XmlCursor xml, Look look) throws XMLStreamException {
        String element = xml.name();
        String stored = xml.attribute("value", "");
        String date = xml.attribute("date-value", "");
        String truth = xml.attribute("boolean-value", "");
        boolean percent = xml.attribute("value-type", "").equals("percentage");
        boolean unsolved = !xml.attribute("formula", "").isEmpty()
                && xml.attribute("value-type", "").isEmpty();
        CellText text = new CellText();
        boolean hasParagraphs = false;
        while (xml.nextIn(element)) {
            if (xml.name().equals("p")) {
                styles.addParagraph(xml, look, text);
                hasParagraphs = true;
            } else {
                xml.skip();
            }
        }
        String shown = text.shown(look).strip();
        if (ErrorValues.isError(shown) && !shown.startsWith("##")) {
            return shown;
        }
        if (!stored.isEmpty()) {
            String number = number(WorkbookRowBuilder.decimal(stored), percent, StruckText.restored(shown));
            return StruckText.is(shown) ? StruckText.of(number) : number;
        }
        if (!date.isEmpty() || !truth.isEmpty()) {
            return date.replaceFirst("T.*", "") + truth;
        }
        return unsolved && !hasParagraphs ? WorkbookRowBuilder.NO_VALUE : shown;
    }

    /** Returns the stored number, with the zeros and the signs that its cell shows. */
    private static String number(BigDecimal stored, boolean percent, String shown) {
        BigDecimal value = Decimals.tidy(percent ? stored.movePointRight(2) : stored);
        Matcher parts = SHOWN.matcher(shown);
        if (!parts.matches()) {
            if (shown.matches("[-–#]*")) {
                return value.toPlainString() + (percent ? "%" : "");
            }
            return stored.signum() == 0 ? shown : CellFormat.contradiction(value, shown);
        }
        String digits = parts.group("number").replaceAll("\\D", "");
        Matcher decimals = DECIMALS.matcher(parts.group("number"));
        int places = decimals.find() ? decimals.group(1).length() : 0;
        boolean withDecimals = value.setScale(places, RoundingMode.HALF_UP)
                .unscaledValue()
                .abs()
                .equals(new BigInteger(digits));
        boolean withThousands = places == 3
                && value.setScale(0, RoundingMode.HALF_UP).unscaledValue().abs().equals(new BigInteger(digits));
        if (!withDecimals && !withThousands && !parts.group("number").contains("E")) {
            // The format shows another number, as one does that writes <0.01 for anything smaller.
            BigDecimal bound = new BigDecimal(new BigInteger(digits), places);
            return shown.startsWith("<") && value.compareTo(bound) < 0
                    ? "<" + bound.toPlainString() + parts.group("after")
                    : CellFormat.contradiction(value, shown);
        }
        String written = withDecimals
                ? value.setScale(Math.max(value.scale(), places), RoundingMode.UNNECESSARY)
                        .toPlainString()
                : value.toPlainString();
        boolean padded = parts.group("number").matches("0\\d+") && value.scale() == 0;
        return parts.group("before") + (padded ? digits : written) + parts.group("after");
    }
}
