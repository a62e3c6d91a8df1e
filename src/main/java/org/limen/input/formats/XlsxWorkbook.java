package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** Office Open XML workbooks, usual or strict. The sheets stream; their shared texts and formats are held in memory. */
final class XlsxWorkbook {
    static final String CONTENTS = "xl/workbook.xml";

    /** With what Java needs for each text besides, this leaves room in a heap of 256 MB. */
    private static final int MOST_SHARED_BYTES = 96 << 20;

    private static final int BYTES_PER_TEXT = 48;
    private static final int MOST_STYLES = 65_536;
    private static final int MOST_SHEETS = 1_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Source source;
    private final List<String> strings = new ArrayList<>();
    private final List<Integer> styleFormats = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private boolean from1904;

    XlsxWorkbook(Source source) {
        this.source = source;
    }

    /** Reads what the sheets share, and returns them. */
    List<TableFormats.Candidate> sheets(WorkbookArchive archive) throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        for (XmlCursor xml = archive.xml("xl/_rels/workbook.xml.rels"); xml.next("Relationship", ""); ) {
            String target = xml.attribute("Target", "");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = xml.attribute("Type", "");
            if (type.endsWith("/sharedStrings")) {
                readStrings(archive.xml(part));
            } else if (type.endsWith("/styles")) {
                readStyles(archive.xml(part));
            } else if (type.endsWith("/worksheet")) {
                parts.put(xml.attribute("Id", ""), part);
            }
        }
        List<TableFormats.Candidate> sheets = new ArrayList<>();
        for (XmlCursor xml = archive.xml(CONTENTS); xml.nextIn("sheets"); ) {
            from1904 |= xml.attribute("date1904", "").matches("1|true");
            String part = parts.get(xml.attribute("id", ""));
            if (part != null && xml.name().equals("sheet")) {
                sheets.add(new TableFormats.Candidate(
                        TableFormats.FileForm.WORKBOOK,
                        xml.attribute("name", ""),
                        "",
                        new XlsxSheet(source, part, this)));
            }
        }
        if (sheets.isEmpty() || sheets.size() > MOST_SHEETS) {
            throw new ProblemException(source.name(), 0, message("formats.sheetCount", sheets.size()));
        }
        return sheets;
    }

    WorkbookRowBuilder newRow() {
        return new WorkbookRowBuilder(from1904);
    }

    String sharedText(String index) {
        return strings.get(Integer.parseInt(index));
    }

    /** Adds a number to a row in the format of its style. */
    void addNumber(WorkbookRowBuilder row, int column, String stored, int style) {
        int index = style < styleFormats.size() ? styleFormats.get(style) : 0;
        row.number(column, stored, index, formats.getOrDefault(index, BuiltinFormats.getBuiltinFormat(index)));
    }

    /** Returns the text of the current string or cell: its runs joined, without their phonetic guides. */
    static String text(XmlCursor xml, String enclosing, Consumer<String> otherElements) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.nextIn(enclosing)) {
            switch (xml.name()) {
                case "v", "t" -> text.append(xml.allText(Set.of()));
                case "rPh" -> xml.skip();
                default -> otherElements.accept(xml.name());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readStrings(XmlCursor xml) throws XMLStreamException {
        long bytes = 0;
        while (xml.next("si", "")) {
            xml.rowAt(0);
            String text = text(xml, "si", element -> {});
            strings.add(text);
            bytes += BYTES_PER_TEXT + 2L * text.length();
            if (bytes > MOST_SHARED_BYTES) {
                throw new ProblemException(source.name(), 0, message("formats.tooManyTexts"));
            }
        }
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        while (xml.nextIn("cellXfs") && formats.size() + styleFormats.size() < MOST_STYLES) {
            xml.rowAt(0);
            switch (xml.name()) {
                case "numFmt" ->
                    formats.put(Integer.parseInt(xml.attribute("numFmtId", "0")), xml.attribute("formatCode", ""));
                case "xf" -> styleFormats.add(Integer.parseInt(xml.attribute("numFmtId", "0")));
                case "numFmts", "cellXfs", "styleSheet" -> {
                    /* Their children follow. */
                }
                default -> xml.skip();
            }
        }
    }
}
