package org.limen.output.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.limen.decision.ResultDecision;
import org.limen.domain.quantity.Percent;
import org.limen.input.files.Streamed;
import org.limen.problem.BadValueException;

/** JSON as Limen writes it: plain decimals, nothing for what does not apply, and the same bytes on every system. */
public final class Json {

    private static final JsonMapper FULL = mapper().build();
    private static final JsonMapper BRIEF = mapper().addMixIn(ResultDecision.Grounds.class, WithoutExplanation.class)
            .build();
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");

    @JsonIgnoreProperties("explanation")
    private interface WithoutExplanation {}

    private interface AsFraction {
        @JsonValue
        BigDecimal fraction();
    }

    private Json() {}

    private static JsonMapper.Builder mapper() {
        return JsonMapper.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
                .enable(
                        DeserializationFeature.READ_ENUMS_USING_TO_STRING,
                        DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
                .addMixIn(Percent.class, AsFraction.class);
    }

    /** Returns a value as an indented document that ends its last line. */
    public static String document(Object value) {
        return text(indenting(true, ""), value) + "\n";
    }

    /**
     * Returns the bytes of {@link #document} for a value of any size. For decisions, they are those of a streaming
     * report.
     */
    public static Streamed streamed(Object value, boolean explain) {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            indenting(explain, "")
                    .without(StreamWriteFeature.AUTO_CLOSE_TARGET.mappedFeature())
                    .writeValue(text, value);
            text.append('\n').flush();
        };
    }

    /** Returns a value on one line. */
    public static String line(Object value) {
        return text(FULL.writer(), value);
    }

    /** Returns a value as YAML. */
    public static String yaml(Object value) {
        return text(
                YAMLMapper.builder()
                        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                        .build()
                        .writer(),
                value);
    }

    /** Returns a value's fields, to which more can be added. */
    public static ObjectNode fields(Object value) {
        return FULL.valueToTree(value);
    }

    /** Reads JSON that Limen wrote. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return FULL.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new BadValueException(message("register.storedJsonUnreadable", e.getOriginalMessage()));
        }
    }

    static ObjectWriter onOneLine(boolean explain) {
        return (explain ? FULL : BRIEF).writer();
    }

    /** Returns a writer that starts every line but the first with a margin. */
    static ObjectWriter indenting(boolean explain, String margin) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n" + margin);
        return onOneLine(explain)
                .with(new DefaultPrettyPrinter(SEPARATORS)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    static String indented(Object value, String margin) {
        return text(indenting(false, margin), value);
    }

    private static String text(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
