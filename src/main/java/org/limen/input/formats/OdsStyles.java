package org.limen.input.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.limen.input.formats.CellText.Look;

/** What the styles of an OpenDocument spreadsheet raise, strike out or hide. */
final class OdsStyles {
    private static final int MOST_STYLES = 65_536;
    private static final Pattern RAISED = Pattern.compile("super.*|[1-9].*");

    private final Map<String, Look> looks = new HashMap<>();
    private String current = "";

    /** Notes what the current element says, if it is a part of a style. */
    void note(XmlCursor xml) {
        if (xml.name().equals("style")) {
            current = xml.attribute("name", "");
        } else if (xml.name().matches("text-properties|table-properties") && looks.size() < MOST_STYLES) {
            looks.put(
                    current,
                    xml.attribute("display", "").matches("none|false")
                            ? Look.HIDDEN
                            : Look.of(
                                    RAISED.matcher(xml.attribute("text-position", ""))
                                            .matches(),
                                    !xml.attribute("text-line-through-style", "none")
                                            .equals("none")));
        }
    }

    /** Returns the look of the current element, or else that of what is around it. */
    Look of(XmlCursor xml, Look otherwise) {
        return looks.getOrDefault(xml.attribute("style-name", ""), otherwise);
    }

    /** Returns the look of the current row's cells that name no style. */
    Look ofItsCells(XmlCursor row) {
        return looks.getOrDefault(row.attribute("default-cell-style-name", ""), Look.PLAIN);
    }

    /** Adds the current paragraph to a cell's text. */
    void addParagraph(XmlCursor xml, Look ofTheCell, CellText text) throws XMLStreamException {
        xml.eachText(
                ofTheCell,
                outer -> {
                    switch (xml.name()) {
                        case "s", "tab" -> text.add(" ", outer);
                        case "line-break" -> text.add("\n", outer);
                        default -> {
                            return of(xml, outer);
                        }
                    }
                    return outer;
                },
                text::add);
        text.add("\n", ofTheCell);
    }
}
