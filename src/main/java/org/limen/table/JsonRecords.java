package org.limen.table;

import static java.util.stream.Collectors.joining;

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
import org.limen.files.Encodings;
import org.limen.files.Node;
import org.limen.files.Source;

/**
 * JSON and JSON Lines. An object that holds a list of objects, such as a sample with its results, gives one record for
 * each of them, with its own fields added.
 */
final class JsonRecords extends Records {

    private static final JsonFactory JSON = new JsonFactory();

    /** One object may wrap a whole table, and is held in memory; a plain list or JSON Lines has no such bound. */
    private static final int MOST_OBJECT_CHARACTERS = 16 << 20;

    private final Charset charset;

    JsonRecords(Source source, Charset charset) {
        super(source);
        this.charset = charset;
    }

    @Override
    void records(BiPredicate<Integer, Map<String, Value>> reader) {
        try (RowGuard text = new RowGuard(source(), charset, MOST_OBJECT_CHARACTERS);
                JsonParser parser = JSON.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                boolean outerList = token == JsonToken.END_ARRAY
                        || (token == JsonToken.START_ARRAY
                                && parser.getParsingContext().getParent().inRoot());
                text.rowAt(parser.currentTokenLocation().getLineNr());
                if (!outerList && !flatten(Node.read(source().name(), parser), Map.of(), reader)) {
                    return;
                }
            }
        } catch (JsonProcessingException e) {
            throw Node.malformed(source().name(), e);
        } catch (IOException e) {
            throw Encodings.failure(source(), e);
        }
    }

    private static boolean flatten(
            Node object, Map<String, Value> inherited, BiPredicate<Integer, Map<String, Value>> reader) {
        Map<String, Value> fields = new LinkedHashMap<>(inherited);
        List<Node> children = new ArrayList<>();
        collect("", object, fields, children);
        return children.isEmpty()
                ? reader.test(object.line(), fields)
                : children.stream().allMatch(child -> flatten(child, fields, reader));
    }

    private static void collect(String prefix, Node object, Map<String, Value> fields, List<Node> children) {
        object.fields().forEach((name, value) -> {
            if (value.isMap()) {
                collect(prefix + name + ".", value, fields, children);
            } else if (!value.isList()) {
                fields.put(prefix + name, new Value(value.text(), value.isNumber()));
            } else if (value.list().stream().allMatch(Node::isMap)) {
                // An object with a result of its own is the record; a list in it, such as its controls, is not.
                boolean isRecord =
                        object.find("result").filter(result -> !result.isList()).isPresent();
                children.addAll(isRecord ? List.of() : value.list());
            } else {
                fields.put(
                        prefix + name,
                        new Value(value.list().stream().map(Node::text).collect(joining("; ")), false));
            }
        });
    }
}
