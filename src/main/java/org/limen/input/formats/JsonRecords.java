package org.limen.input.formats;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.limen.input.files.Encodings;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.problem.ProblemException;

/**
 * JSON and JSON Lines. An object that holds a list of objects, such as a sample with its results, gives one record for
 * each of them, with its own fields added.
 */
final class JsonRecords extends RecordTable {

    private static final JsonFactory JSON = new JsonFactory();

    /** One object may wrap a whole table, and is held in memory; a plain list or JSON Lines has no such bound. */
    private static final int MOST_OBJECT_CHARACTERS = 16 << 20;

    private final Charset charset;

    JsonRecords(Source source, Charset charset) {
        super(source);
        this.charset = charset;
    }

    @Override
    void records(BiPredicate<Integer, Map<String, FieldValue>> reader) {
        try (RowLengthGuard text = new RowLengthGuard(source(), charset, MOST_OBJECT_CHARACTERS);
                JsonParser parser = JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                boolean outerList = token == JsonToken.END_ARRAY
                        || (token == JsonToken.START_ARRAY
                                && parser.getParsingContext().getParent().inRoot());
                text.rowAt(parser.currentTokenLocation().getLineNr());
                if (!outerList && !flatten(YamlNode.read(source().name(), parser), Map.of(), reader)) {
                    return;
                }
            }
        } catch (JsonProcessingException e) {
            throw String.valueOf(e.getOriginalMessage()).startsWith("Unexpected end-of-input")
                    ? cutOff(e)
                    : YamlNode.malformed(source().name(), e);
        } catch (IOException e) {
            throw Encodings.failure(source(), e);
        }
    }

    private ProblemException cutOff(JsonProcessingException end) {
        return new ProblemException(
                source().name(),
                end.getLocation() == null ? 0 : end.getLocation().getLineNr(),
                message("formats.recordCutOff"));
    }

    private static boolean flatten(
            YamlNode object, Map<String, FieldValue> inherited, BiPredicate<Integer, Map<String, FieldValue>> reader) {
        Map<String, FieldValue> fields = new LinkedHashMap<>(inherited);
        List<YamlNode> children = new ArrayList<>();
        collect("", object, fields, children);
        return children.isEmpty()
                ? reader.test(object.line(), fields)
                : children.stream().allMatch(child -> flatten(child, fields, reader));
    }

    private static void collect(
            String prefix, YamlNode object, Map<String, FieldValue> fields, List<YamlNode> children) {
        object.fields().forEach((name, value) -> {
            if (value.isMap()) {
                collect(prefix + name + ".", value, fields, children);
            } else if (!value.isList()) {
                fields.put(prefix + name, new FieldValue(value.text(), value.isNumber()));
            } else if (value.list().stream().allMatch(YamlNode::isMap)) {
                // An object with a result of its own is the record; a list in it, such as its controls, is not.
                boolean isRecord =
                        object.find("result").filter(result -> !result.isList()).isPresent();
                children.addAll(isRecord ? List.of() : value.list());
            } else {
                fields.put(
                        prefix + name,
                        new FieldValue(value.list().stream().map(YamlNode::text).collect(joining("; ")), false));
            }
        });
    }
}
