package org.limen.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.limen.io.files.Source;

/** One sheet's XML. The library's own handler gives only the displayed text, which may hide digits of a result. */
final class XlsxSheet {

    private final Source source;
    private final PackagePart part;
    private final SharedStrings strings;
    private final @Nullable StylesTable styles;
    private final boolean from1904;

    XlsxSheet(Source source, PackagePart part, SharedStrings strings, @Nullable StylesTable styles, boolean from1904) {
        this.source = source;
        this.part = part;
        this.strings = strings;
        this.styles = styles;
        this.from1904 = from1904;
    }

    void read(Predicate<Row> reader) throws IOException, XMLStreamException {
        MergedCells merged = new MergedCells(mergedRegions());
        try (Reader text = open()) {
            XMLStreamReader xml = XmlRecords.open(text);
            int line = 0;
            while (advance(xml, "row", "sheetData")) {
                String number = xml.getAttributeValue(null, "r");
                line = number == null ? line + 1 : Integer.parseInt(number);
                if (!reader.test(merged.fill(cells(xml, line), line))) {
                    return;
                }
            }
        }
    }

    /** The merged regions stand after the rows, so they take a pass of their own. */
    private List<CellRangeAddress> mergedRegions() throws IOException, XMLStreamException {
        List<CellRangeAddress> regions = new ArrayList<>();
        try (Reader text = open()) {
            XMLStreamReader xml = XmlRecords.open(text);
            while (advance(xml, "mergeCell", "worksheet")) {
                regions.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
            }
        }
        return regions;
    }

    private Reader open() throws IOException {
        return Source.withoutMark(new InputStreamReader(part.getInputStream(), UTF_8));
    }

    private WorkbookRowBuilder cells(XMLStreamReader xml, int line) throws XMLStreamException {
        WorkbookRowBuilder row = new WorkbookRowBuilder(from1904);
        int column = -1;
        while (advance(xml, "c", "row")) {
            String reference = xml.getAttributeValue(null, "r");
            column = reference == null
                    ? column + 1
                    : CellReference.convertColStringToIndex(reference.replaceAll("\\d", ""));
            if (column >= Table.MOST_COLUMNS) {
                throw TableFormats.tooWide(source, line);
            }
            cell(xml, row, column);
        }
        return row;
    }

    private void cell(XMLStreamReader xml, WorkbookRowBuilder row, int column) throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String styleIndex = Objects.requireNonNullElse(xml.getAttributeValue(null, "s"), "0");
        StringBuilder content = new StringBuilder();
        boolean formula = false;
        while (advance(xml, null, "c")) {
            switch (xml.getLocalName()) {
                case "v", "t" -> content.append(xml.getElementText());
                case "rPh" -> advance(xml, "", "rPh");
                default -> formula |= xml.getLocalName().equals("f");
            }
        }
        String value = content.toString();
        if (value.isEmpty()) {
            row.text(column, formula && !type.equals("str") ? WorkbookRowBuilder.NO_VALUE : "");
            return;
        }
        switch (type) {
            case "s" ->
                row.text(column, strings.getItemAt(Integer.parseInt(value)).getString());
            case "b" -> row.text(column, String.valueOf(value.equals("1")));
            case "n" -> {
                XSSFCellStyle style = styles == null ? null : styles.getStyleAt(Integer.parseInt(styleIndex));
                row.number(
                        column,
                        value,
                        style == null ? 0 : style.getDataFormat(),
                        style == null ? null : style.getDataFormatString());
            }
            default -> row.text(column, value);
        }
    }

    /** Moves to the next element of a name, or of any name for null; false at the end of the enclosing element. */
    private static boolean advance(XMLStreamReader xml, @Nullable String name, String enclosing)
            throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement() && (name == null || xml.getLocalName().equals(name))) {
                return true;
            }
            if (xml.isEndElement() && xml.getLocalName().equals(enclosing)) {
                return false;
            }
        }
        return false;
    }
}
