package org.limen.input.formats;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.input.formats.CellText.Look;
import org.limen.problem.ProblemException;

/**
 * The tables of a web page, one after another, with its headings as rows between them. Many systems export such a page
 * under a name in {@code .xls}. The page is only parsed: nothing that it refers to is fetched, and no script runs.
 */
final class WebPageTable implements Table {
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6", "p", "caption");

    private final Source source;
    private final Charset charset;

    WebPageTable(Source source, Charset charset) {
        this.source = source;
        this.charset = charset;
    }

    /** A row's line is its number among the rows, as a spreadsheet that opens the page shows it. */
    @Override
    public void read(Predicate<Row> reader) {
        try (RowLengthGuard text = new RowLengthGuard(source, charset, MOST_ROW_CHARACTERS);
                StreamParser page = new StreamParser(Parser.htmlParser()).parse(text, "")) {
            MergedCells merged = new MergedCells(List.of());
            WebPageStyles styles = new WebPageStyles();
            int line = 0;
            for (Iterator<Element> elements = page.iterator(); elements.hasNext(); ) {
                Element element = elements.next();
                if (element.parents().size() > YamlNode.MOST_DEPTH) {
                    throw new ProblemException(
                            source.name(), line + 1, message("formats.pageTooDeep", YamlNode.MOST_DEPTH));
                }
                if (element.nameIs("style")) {
                    styles.addSheet(element.data());
                }
                boolean heading = HEADINGS.contains(element.normalName()) && element.closest("td, th") == null;
                if (heading || element.nameIs("tr")) {
                    text.rowAt(++line + 1);
                    Row row = heading ? new Row(line, List.of(element.text())) : row(element, line, merged, styles);
                    forget(element);
                    if (!reader.test(row)) {
                        return;
                    }
                }
            }
        } catch (UncheckedIOException e) {
            throw Encodings.failure(source, requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw Encodings.failure(source, e);
        }
    }

    private Row row(Element row, int line, MergedCells merged, WebPageStyles styles) {
        WorkbookRowBuilder cells = new WorkbookRowBuilder(false);
        Look ofTheRow = styles.of(row);
        cells.setHidden(
                ofTheRow == Look.HIDDEN || row.parents().stream().anyMatch(outer -> styles.of(outer) == Look.HIDDEN));
        int column = 0;
        for (Element cell : row.children()) {
            while (merged.covers(line, column)) {
                column++;
            }
            if (column >= MOST_COLUMNS) {
                throw TableFormats.tooWide(source, line);
            }
            merged.span(line, column, span(cell, "rowspan"));
            Look look = Look.of(false, ofTheRow == Look.STRUCK || styles.of(cell) == Look.STRUCK);
            cells.text(
                    column,
                    hasSwallowedText(cell)
                            ? WorkbookRowBuilder.NO_VALUE
                            : styles.addTo(new CellText(), cell, look)
                                    .shown(look)
                                    .replaceAll(" +", " "));
            column += span(cell, "colspan");
        }
        return merged.fill(cells, line);
    }

    /** A {@code <LOQ} that was not escaped reads as a tag. */
    private static boolean hasSwallowedText(Element cell) {
        return cell.stream()
                .anyMatch(inner ->
                        !inner.tag().isKnownTag() && !inner.normalName().contains(":"));
    }

    private static int span(Element cell, String attribute) {
        return cell.attr(attribute).matches("[1-9]\\d{0,4}") ? Integer.parseInt(cell.attr(attribute)) : 1;
    }

    /** Drops what was read from the document, so that a page of any length fits in memory. */
    private static void forget(Element element) {
        for (Element current = element; current != null && !current.nameIs("body"); current = current.parent()) {
            if (current.nameIs("td") || current.nameIs("th")) {
                break;
            }
            while (current.previousSibling() != null) {
                requireNonNull(current.previousSibling()).remove();
            }
        }
        element.remove();
    }
}
