package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.limen.input.files.Source;
import org.limen.input.formats.CellText.Look;
import org.limen.problem.ProblemException;

/** Office Open XML workbooks, usual or strict. The sheets stream; their shared texts and formats are held in memory. */
final class XlsxWorkbook {
    static final String CONTENTS = "xl/workbook.xml";

    /** With what Java needs for each text besides, this leaves room in a heap of 256 MB. */
    private static final int MOST_SHARED_BYTES = 96 << 20;

    private static final int BYTES_PER_TEXT = 48;
    private static final int COPIES_OF_A_RICH_TEXT = 6;
    private static final int MOST_STYLES = 65_536;
    private static final int MOST_SHEETS = 1_000;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Source source;
    private final List<String> strings = new ArrayList<>();
    private final Map<Integer, CellText> richStrings = new HashMap<>();
    private final List<Integer> styleFormats = new ArrayList<>();
    private final List<Look> fontLooks = new ArrayList<>();
    private final List<Integer> styleFonts = new ArrayList<>();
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
                sheets.add(TableFormats.Candidate.ofASheet(
                        xml.attribute("name", ""),
                        !xml.attribute("state", "visible").equals("visible"),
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

    CellText sharedText(String index) {
        CellText rich = richStrings.get(Integer.parseInt(index));
        return rich != null ? rich : new CellText().add(strings.get(Integer.parseInt(index)), null);
    }

    Look lookOf(int style) {
        int font = style < styleFonts.size() ? styleFonts.get(style) : 0;
        return font < fontLooks.size() ? fontLooks.get(font) : Look.PLAIN;
    }

    /** Adds a number to a row in the format of its style. */
    void addNumber(WorkbookRowBuilder row, int column, String stored, int style) {
        int index = style < styleFormats.size() ? styleFormats.get(style) : 0;
        row.number(column, stored, index, formats.getOrDefault(index, BuiltinFormats.getBuiltinFormat(index)));
    }

    /** Returns the runs of the current string or cell, without their phonetic guides. */
    static CellText text(XmlCursor xml, String enclosing, Consumer<String> otherElements) throws XMLStreamException {
        CellText text = new CellText();
        Look look = null;
        while (xml.nextIn(enclosing)) {
            switch (xml.name()) {
                case "r" -> look = null;
                case "rPr" -> look = font(xml);
                case "v", "t" -> text.add(unescaped(xml.allText()), look);
                case "rPh" -> xml.skip();
                default -> otherElements.accept(xml.name());
            }
        }
        return text;
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** Reads the current font, or the properties of a run. */
    private static Look font(XmlCursor xml) throws XMLStreamException {
        String element = xml.name();
        boolean raised = false;
        boolean struck = false;
        while (xml.nextIn(element)) {
            raised |= xml.name().equals("vertAlign") && xml.attribute("val", "").equals("superscript");
            struck |= xml.name().equals("strike") && xml.attribute("val", "1").matches("1|true");
        }
        return Look.of(raised, struck);
    }

    private void readStrings(XmlCursor xml) throws XMLStreamException {
        long bytes = 0;
        while (xml.next("si", "")) {
            xml.rowAt(0);
            CellText runs = text(xml, "si", element -> {});
            String text = runs.shown(Look.PLAIN);
            if (runs.hasLooks()) {
                richStrings.put(strings.size(), runs);
            }
            strings.add(text);
            bytes += (BYTES_PER_TEXT + 2L * text.length()) * (runs.hasLooks() ? COPIES_OF_A_RICH_TEXT : 1);
            if (bytes > MOST_SHARED_BYTES) {
                throw new ProblemException(source.name(), 0, message("formats.tooManyTexts"));
            }
        }
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        while (xml.nextIn("cellXfs") && formats.size() + styleFormats.size() + fontLooks.size() < MOST_STYLES) {
            xml.rowAt(0);
            switch (xml.name()) {
                case "numFmt" ->
                    formats.put(Integer.parseInt(xml.attribute("numFmtId", "0")), xml.attribute("formatCode", ""));
                case "font" -> fontLooks.add(font(xml));
                case "xf" -> {
                    styleFormats.add(Integer.parseInt(xml.attribute("numFmtId", "0")));
                    styleFonts.add(Integer.parseInt(xml.attribute("fontId", "0")));
                }
                case "fonts", "numFmts", "cellXfs", "styleSheet" -> {
                    /* Their children follow. */
                }
                default -> xml.skip();
            }
        }
    }
}
