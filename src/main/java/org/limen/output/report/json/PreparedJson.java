package org.limen.output.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.limen.input.files.Spool;

/** JSON that a worker has written and that waits for its turn in a report. That of a very large lot waits on disk. */
final class PreparedJson {
    private static final int MOST_BYTES_IN_MEMORY = 2 << 20;

    private final Spool bytes = new Spool(MOST_BYTES_IN_MEMORY);
    private final Writer text = new OutputStreamWriter(bytes, UTF_8);
    private final ObjectWriter writer;

    PreparedJson(ObjectWriter writer) {
        this.writer = writer.without(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }

    /** Adds a value between two pieces of text. */
    void add(String before, Object value, String after) throws IOException {
        text.write(before);
        writer.writeValue(text, value);
        text.append(after).flush();
    }

    boolean isEmpty() {
        return bytes.isEmpty();
    }

    /** Hands over all but the first few bytes, once. */
    void moveTo(OutputStream out, int skipped) throws IOException {
        try (bytes) {
            InputStream written = bytes.read();
            written.skipNBytes(skipped);
            written.transferTo(out);
        }
    }
}
