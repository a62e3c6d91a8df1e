package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.limen.input.cells.ErrorValues;
import org.limen.input.files.Source;
import org.limen.input.formats.CellText.Look;
import org.limen.problem.ProblemException;

/** One sheet's XML. A library's handler would give only the displayed text, which may hide digits of a result. */
final class XlsxSheet implements Table {
    private static final int MOST_MERGED_REGIONS = 500_000;

    private final Source source;
    private final String part;
    private final XlsxWorkbook workbook;
    private @Nullable List<CellRangeAddress> merged;

    XlsxSheet(Source source, String part, XlsxWorkbook workbook) {
        this.source = source;
        this.part = part;
        this.workbook = workbook;
    }

    @Override
    public void read(Predicate<Row> reader) {
        WorkbookArchive.open(source, archive -> rows(archive, WorkbookArchive.guarded(reader)));
    }

    @Override
    public List<Row> comments() {
        String relations = part.replaceFirst("[^/]*$", "_rels/$0.rels");
        return WorkbookArchive.open(source, archive -> {
            List<Row> comments = new ArrayList<>();
            XmlCursor xml = archive.has(relations) ? archive.xml(relations) : null;
            while (xml != null && xml.next("Relationship", "")) {
                if (xml.attribute("Type", "").endsWith("/comments")) {
                    String target = xml.attribute("Target", "");
                    addComments(
                            archive.xml(FilenameUtils.normalize(
                                    target.startsWith("/") ? target.substring(1) : FilenameUtils.getPath(part) + target,
                                    true)),
                            comments);
                }
            }
            return comments;
        });
    }

    private static void addComments(XmlCursor xml, List<Row> comments) throws XMLStreamException {
        while (comments.size() < MOST_COMMENTS && xml.next("comment", "")) {
            int line = new CellReference(xml.attribute("ref", "A1")).getRow() + 1;
            xml.rowAt(line);
            comments.add(new Row(
                    line,
                    List.of(XlsxWorkbook.text(xml, "comment", element -> {}).shown(Look.PLAIN))));
        }
    }

    private boolean rows(WorkbookArchive archive, Predicate<Row> reader) throws IOException, XMLStreamException {
        MergedCells mergedCells = new MergedCells(mergedRegions(archive));
        XmlCursor xml = archive.xml(part);
        int line = 0;
        while (xml.next("row", "sheetData")) {
            line = Integer.parseInt(xml.attribute("r", String.valueOf(line + 1)));
            xml.rowAt(line);
            if (!reader.test(mergedCells.fill(cells(xml, line), line))) {
                return false;
            }
        }
        return true;
    }

    /** The merged regions stand after the rows, so they take a pass of their own. */
    private synchronized List<CellRangeAddress> mergedRegions(WorkbookArchive archive)
            throws IOException, XMLStreamException {
        if (merged == null) {
            List<CellRangeAddress> regions = new ArrayList<>();
            for (XmlCursor xml = archive.xml(part); xml.nextIn("worksheet"); ) {
                xml.rowAt(0);
                if (xml.name().equals("mergeCell")
                        && regions.add(CellRangeAddress.valueOf(xml.attribute("ref", "")))
                        && regions.size() > MOST_MERGED_REGIONS) {
                    throw new ProblemException(source.name(), 0, message("formats.tooManyMergedCells"));
                }
            }
            merged = regions;
        }
        return merged;
    }

    private WorkbookRowBuilder cells(XmlCursor xml, int line) throws XMLStreamException {
        WorkbookRowBuilder row = workbook.newRow();
        row.setHidden(xml.attribute("hidden", "").matches("1|true"));
        int column = -1;
        while (xml.next("c", "row")) {
            String reference = xml.attribute("r", "");
            column = reference.isEmpty()
                    ? column + 1
                    : CellReference.convertColStringToIndex(reference.replaceAll("\\d", ""));
            if (column >= MOST_COLUMNS) {
                throw TableFormats.tooWide(source, line);
            }
            cell(xml, row, column);
        }
        return row;
    }

    private void cell(XmlCursor xml, WorkbookRowBuilder row, int column) throws XMLStreamException {
        String type = xml.attribute("t", "n");
        int style = Integer.parseInt(xml.attribute("s", "0"));
        List<String> others = new ArrayList<>(0);
        CellText runs = XlsxWorkbook.text(xml, "c", others::add);
        String value = runs.shown(Look.PLAIN);
        Look look = workbook.lookOf(style);
        if (value.isEmpty()) {
            row.text(column, others.contains("f") && !type.equals("str") ? WorkbookRowBuilder.NO_VALUE : "");
            return;
        }
        switch (type) {
            case "s" -> row.text(column, workbook.sharedText(value).shown(look));
            case "b" -> row.text(column, String.valueOf(value.equals("1")));
            case "n" -> {
                workbook.addNumber(row, column, value, style);
                row.show(column, look);
            }
            case "e" -> row.text(column, ErrorValues.isError(value) ? value : WorkbookRowBuilder.NO_VALUE);
            default -> row.text(column, runs.shown(look));
        }
    }
}
