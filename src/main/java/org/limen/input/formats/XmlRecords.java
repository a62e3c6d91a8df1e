package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/**
 * XML as records of the text in their innermost elements: each {@code <result>} of an SSD2 data set, each
 * {@code <term>} of a catalogue, or each element that a layout names. The last also has the texts that stand before it
 * in the elements around it. A document type declaration is refused, so no entity is ever loaded or expanded.
 */
final class XmlRecords extends RecordTable {

    private static final Set<String> OF_EFSA = Set.of("result", "term");

    /** In a catalogue, this element names the value that follows it. */
    private static final String ATTRIBUTE = "attributeCode";

    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\w[-\\w]*)[\"']");

    private final Charset charset;
    private final String record;

    XmlRecords(Source source, Charset detected, String record) {
        super(source);
        this.record = record;
        Matcher declared = DECLARED_ENCODING.matcher(new String(source.head(200), StandardCharsets.ISO_8859_1));
        boolean guessed = !detected.name().startsWith("UTF");
        this.charset = guessed && declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : detected;
    }

    /** Opens XML with every way of reaching outside the document turned off. */
    static XMLStreamReader open(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(text);
    }

    @Override
    void records(BiPredicate<Integer, Map<String, FieldValue>> reader) {
        try (RowLengthGuard text = new RowLengthGuard(source(), charset, MOST_ROW_CHARACTERS)) {
            XMLStreamReader xml = open(text);
            Surroundings around = new Surroundings();
            boolean anyRecord = false;
            while (xml.hasNext()) {
                int event = xml.next();
                int line = xml.getLocation().getLineNumber();
                text.rowAt(line);
                if (event == XMLStreamConstants.DTD) {
                    throw new ProblemException(source().name(), line, message("formats.doctype"));
                }
                if (xml.isStartElement()
                        && (record.isEmpty()
                                ? OF_EFSA.contains(xml.getLocalName())
                                : record.equals(xml.getLocalName()))) {
                    Map<String, FieldValue> fields = new LinkedHashMap<>();
                    collect(xml, fields, around.depth() + 1);
                    around.lendTo(fields);
                    anyRecord = true;
                    if (!reader.test(line, fields)) {
                        return;
                    }
                } else {
                    around.follow(xml);
                    checkDepth(xml, around.depth());
                }
            }
            if (!anyRecord) {
                throw new ProblemException(
                        source().name(),
                        0,
                        record.isEmpty() ? message("formats.noSsd2Records") : message("formats.noRecords", record));
            }
        } catch (XMLStreamException e) {
            throw new ProblemException(
                    source().name(),
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    message(
                            "formats.malformedXml",
                            String.valueOf(Message.of(e)).replaceFirst("(?s).*Message: ", "")));
        } catch (IOException e) {
            throw Encodings.failure(source(), e);
        }
    }

    /** Returns the texts in an element that stands before the first record; none if there is no such element. */
    Map<String, String> opening(String element) {
        Map<String, FieldValue> fields = new LinkedHashMap<>();
        try (Reader text = source().reader(charset)) {
            XMLStreamReader xml = open(text);
            while (fields.isEmpty()
                    && xml.hasNext()
                    && !(xml.isStartElement() && OF_EFSA.contains(xml.getLocalName()))) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    collect(xml, fields, 1);
                }
            }
        } catch (XMLStreamException | IOException e) {
            throw ProblemException.of(source().name(), new IOException(e));
        }
        Map<String, String> texts = new LinkedHashMap<>();
        fields.forEach((name, value) -> texts.put(name, value.text().strip()));
        texts.remove(element);
        return texts;
    }

    /**
     * Reads the current element to its end. A catalogue's term repeats its parent for each hierarchy; the first counts.
     */
    private void collect(XMLStreamReader xml, Map<String, FieldValue> fields, int depth) throws XMLStreamException {
        checkDepth(xml, depth);
        String name = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean innermost = true;
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                innermost = false;
                collect(xml, fields, depth + 1);
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        if (innermost) {
            FieldValue value = new FieldValue(text.toString(), record.isEmpty());
            if (name.equals(ATTRIBUTE)) {
                fields.put(name, value);
            } else {
                FieldValue attribute = name.equals("attributeValue") ? fields.get(ATTRIBUTE) : null;
                fields.putIfAbsent(attribute == null ? name : attribute.text(), value);
            }
        }
    }

    /** The texts of the innermost elements that have been passed, in each element that is still open. */
    private final class Surroundings {
        private final Deque<Map<String, FieldValue>> open = new ArrayDeque<>();
        private final StringBuilder text = new StringBuilder();
        private boolean innermost;
        private int holdingRecords;

        int depth() {
            return open.size();
        }

        /** What an element with records holds is theirs alone; a heading without any speaks for all that follow. */
        void follow(XMLStreamReader xml) {
            if (xml.isStartElement()) {
                open.push(new LinkedHashMap<>());
                text.setLength(0);
                innermost = true;
            } else if (xml.isCharacters() && innermost) {
                text.append(xml.getText());
            } else if (xml.isEndElement()) {
                Map<String, FieldValue> closed = open.pop();
                if (innermost) {
                    closed.put(xml.getLocalName(), new FieldValue(text.toString(), false));
                }
                if (!record.isEmpty() && !open.isEmpty() && depth() >= holdingRecords) {
                    open.element().putAll(closed);
                }
                holdingRecords = Math.min(holdingRecords, depth());
                innermost = false;
            }
        }

        void lendTo(Map<String, FieldValue> fields) {
            innermost = false;
            holdingRecords = depth();
            open.forEach(level -> level.forEach(fields::putIfAbsent));
        }
    }

    private void checkDepth(XMLStreamReader xml, int depth) {
        if (depth > YamlNode.MOST_DEPTH) {
            throw new ProblemException(
                    source().name(),
                    xml.getLocation().getLineNumber(),
                    message("formats.xmlTooDeep", YamlNode.MOST_DEPTH));
        }
    }
}
