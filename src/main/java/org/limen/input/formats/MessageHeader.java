package org.limen.input.formats;

import java.util.Map;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;

/**
 * What an SSD2 message says of itself before its records: the elements of its header and of its operation, in order.
 */
public record MessageHeader(Map<String, String> header, Map<String, String> operation) {

    /** That of a file which is no message. */
    public static final MessageHeader NONE = new MessageHeader(Map.of(), Map.of());

    /** Reads the start of a file of XML. */
    public static MessageHeader of(Source source) {
        XmlRecords records = new XmlRecords(source, Encodings.detect(source), "");
        return new MessageHeader(records.opening("header"), records.opening("operation"));
    }
}
