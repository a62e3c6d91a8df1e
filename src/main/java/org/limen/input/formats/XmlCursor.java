package org.limen.input.formats;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.limen.input.files.YamlNode;

/** Walks a workbook's XML by local names, so that a strict workbook's namespaces serve as well as the usual ones. */
final class XmlCursor {

    /** How much longer than its text a row may be, for the tags around its cells. */
    static final int MARKUP_PER_CHARACTER = 4;

    private final RowLengthGuard text;
    private final XMLStreamReader xml;
    private int depth;

    XmlCursor(RowLengthGuard text) throws XMLStreamException {
        this.text = text;
        this.xml = XmlRecords.open(text);
    }

    /** Moves to the next element of a name; false at the end of the enclosing element. */
    boolean next(String name, String enclosing) throws XMLStreamException {
        while (nextIn(enclosing)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element of any name; false at the end of the enclosing element. */
    boolean nextIn(String enclosing) throws XMLStreamException {
        while (step()) {
            if (xml.isStartElement()) {
                return true;
            }
            if (xml.isEndElement() && name().equals(enclosing)) {
                return false;
            }
        }
        return false;
    }

    /** Moves past the end of the current element. */
    void skip() throws XMLStreamException {
        int outside = depth - 1;
        while (depth > outside && step()) {
            text.rowAt(text.line());
        }
    }

    /** Returns all the text in the current element, and moves past it. */
    String allText() throws XMLStreamException {
        StringBuilder all = new StringBuilder();
        eachText(name(), outer -> outer, (piece, unused) -> all.append(piece));
        return all.toString();
    }

    /**
     * Hands over each piece of text in the current element with the state that holds there, and moves past it.
     *
     * @param entering is called at the start of each inner element, and returns the state within it
     */
    <S> void eachText(S outermost, UnaryOperator<S> entering, BiConsumer<String, S> reader) throws XMLStreamException {
        Deque<S> states = new ArrayDeque<>(List.of(outermost));
        while (!states.isEmpty() && step()) {
            if (xml.isCharacters()) {
                reader.accept(xml.getText(), states.element());
            } else if (xml.isStartElement()) {
                states.push(entering.apply(states.element()));
            } else if (xml.isEndElement()) {
                states.pop();
            }
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns an attribute of the current element, whatever its namespace, or the fallback. */
    String attribute(String name, String fallback) {
        return requireNonNullElse(xml.getAttributeValue(null, name), fallback);
    }

    /** Notes that a row, or anything else of bounded size, starts here. */
    void rowAt(int line) {
        text.rowAt(line);
    }

    private boolean step() throws XMLStreamException {
        if (!xml.hasNext()) {
            return false;
        }
        xml.next();
        depth += xml.isStartElement() ? 1 : 0;
        depth -= xml.isEndElement() ? 1 : 0;
        if (depth > YamlNode.MOST_DEPTH) {
            throw new XMLStreamException("nested too deep");
        }
        return true;
    }
}
