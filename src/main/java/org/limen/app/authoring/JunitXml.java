package org.limen.app.authoring;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.limen.output.report.text.TerminalText;

/** A pack's cases in the XML that build servers read. */
public final class JunitXml {

    private JunitXml() {}

    /** Returns the document. */
    public static String of(PackTestRun run) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", TerminalText.safe(run.pack()));
            xml.writeAttribute("tests", String.valueOf(run.cases().size()));
            xml.writeAttribute("failures", String.valueOf(run.failed().size()));
            for (PackTestRun.CaseOutcome outcome : run.cases()) {
                xml.writeCharacters("\n");
                xml.writeStartElement("testcase");
                xml.writeAttribute("classname", TerminalText.safe(outcome.file()));
                xml.writeAttribute("name", TerminalText.safe(outcome.name()));
                if (!outcome.failures().isEmpty()) {
                    xml.writeEmptyElement("failure");
                    xml.writeAttribute("message", TerminalText.safe(String.join("; ", outcome.failures())));
                }
                xml.writeEndElement();
            }
            xml.writeEndDocument();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }
}
