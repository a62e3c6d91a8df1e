package org.limen.io.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
import org.limen.io.files.Encodings;
import org.limen.io.files.Source;
import org.limen.io.files.YamlNode;
import org.limen.problem.ProblemException;

/**
 * EFSA's XML: each {@code <result>} of an SSD2 data set, or each {@code <term>} of a catalogue, is a record of the
 * text in its innermost elements. A document type declaration is refused, so no entity is ever loaded or expanded.
 */
final class XmlRecords extends RecordTable {

    private static final Set<String> RECORDS = Set.of("result", "term");
    private static final Pattern DECLARED_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\w[-\\w]*)[\"']");

    private final Charset charset;

    XmlRecords(Source source, Charset detected) {
        super(source);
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
            int depth = 0;
            boolean anyRecord = false;
            while (xml.hasNext()) {
                int event = xml.next();
                int line = xml.getLocation().getLineNumber();
                text.rowAt(line);
                if (event == XMLStreamConstants.DTD) {
                    throw new ProblemException(source().name(), line, "a DOCTYPE is never read; remove it");
                }
                if (xml.isStartElement() && RECORDS.contains(xml.getLocalName())) {
                    Map<String, FieldValue> fields = new LinkedHashMap<>();
                    collect(xml, fields, depth + 1);
                    anyRecord = true;
                    if (!reader.test(line, fields)) {
                        return;
                    }
                } else if (xml.isStartElement()) {
                    checkDepth(xml, ++depth);
                } else if (xml.isEndElement()) {
                    depth--;
                }
            }
            if (!anyRecord) {
                throw new ProblemException(
                        source().name(),
                        0,
                        "this XML has no <result> records of EFSA's SSD2,"
                                + " and no other XML is read; export its table as CSV or .xlsx");
            }
        } catch (XMLStreamException e) {
            throw new ProblemException(
                    source().name(),
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "this is not well-formed XML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        } catch (IOException e) {
            throw Encodings.failure(source(), e);
        }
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
            fields.putIfAbsent(name, new FieldValue(text.toString(), true));
        }
    }

    private void checkDepth(XMLStreamReader xml, int depth) {
        if (depth > YamlNode.MOST_DEPTH) {
            throw new ProblemException(
                    source().name(),
                    xml.getLocation().getLineNumber(),
                    "this is nested more than " + YamlNode.MOST_DEPTH + " deep; check that it is SSD2");
        }
    }
}
