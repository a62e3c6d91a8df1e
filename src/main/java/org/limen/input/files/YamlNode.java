package org.limen.input.files;

import static org.limen.problem.Message.message;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** A piece of YAML or JSON that knows its file, line and key. Numbers stay text, so {@code 1.0} keeps its zero. */
public final class YamlNode {

    /** The deepest nesting that YAML, JSON and XML may have. */
    public static final int MOST_DEPTH = 50;

    private final String file;
    private final int line;
    private final @Nullable String key;
    private final JsonToken kind;
    private final String text;
    private final List<YamlNode> items = new ArrayList<>();
    private final Map<String, YamlNode> fields = new LinkedHashMap<>();

    private YamlNode(String file, @Nullable String key, JsonParser parser, int depth) throws IOException {
        this.file = file;
        this.line = parser.currentTokenLocation().getLineNr();
        this.key = key;
        this.kind = parser.currentToken();
        this.text = kind.isScalarValue() && kind != JsonToken.VALUE_NULL
                ? parser.getText().strip()
                : "";
        if (depth > MOST_DEPTH) {
            throw problem(message("files.yamlTooDeep", MOST_DEPTH));
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw problem(message("files.yamlAlias", text));
        }
        while (kind.isStructStart() && !parser.nextToken().isStructEnd()) {
            if (kind == JsonToken.START_ARRAY) {
                items.add(new YamlNode(file, key, parser, depth + 1));
            } else {
                String name = parser.currentName();
                parser.nextToken();
                YamlNode field = new YamlNode(file, name, parser, depth + 1);
                if (fields.put(name, field) != null) {
                    throw field.problem(message("files.keyRepeated"));
                }
            }
        }
    }

    /** Reads the value at which a parser stands. */
    public static YamlNode read(String file, JsonParser parser) throws IOException {
        return new YamlNode(file, null, parser, 0);
    }

    /** Reads one YAML or JSON document. */
    public static YamlNode parse(String file, String text) {
        boolean json = text.matches("(?s)\\s*[\\[{][\\s\\[{]*\".*");
        try (JsonParser parser = (json ? new JsonFactory() : new YAMLFactory()).createParser(text)) {
            if (parser.nextToken() == null) {
                throw new ProblemException(file, 0, message("files.empty"));
            }
            YamlNode root = read(file, parser);
            if (parser.nextToken() != null) {
                throw new ProblemException(
                        file, parser.currentTokenLocation().getLineNr(), message("files.secondDocument"));
            }
            return root;
        } catch (IOException e) {
            throw malformed(file, e);
        }
    }

    /** Reports a parser's failure with its line. */
    public static ProblemException malformed(String file, IOException failure) {

        if (failure.getCause() instanceof MarkedYAMLException yaml) {
            return new ProblemException(
                    file, yaml.getProblemMark().getLine() + 1, message("files.malformed", yaml.getProblem()));
        }
        if (failure instanceof JsonProcessingException json) {
            return new ProblemException(
                    file,
                    json.getLocation() == null ? 0 : json.getLocation().getLineNr(),
                    message(
                            "files.malformed",
                            json.getOriginalMessage()
                                    .replaceAll(
                                            "(?s)(\\s*\\((start marker|for |not recognized)|, from `|: enable `|\n).*",
                                            "")));
        }
        return ProblemException.of(file, failure);
    }

    /** Returns the line on which this value starts. */
    public int line() {
        return line;
    }

    /** Tells whether this is a list. */
    public boolean isList() {
        return kind == JsonToken.START_ARRAY;
    }

    /** Tells whether this has keys. */
    public boolean isMap() {
        return kind == JsonToken.START_OBJECT;
    }

    /** Tells whether this was written as a number. */
    public boolean isNumber() {
        return kind.isNumeric();
    }

    /** Returns a single value's text, which is empty for null. */
    public String text() {
        if (kind.isStructStart()) {
            throw problem(message("files.valueExpected"));
        }
        return text;
    }

    /** Returns the text under a key, or the fallback where the key is missing. */
    public String text(String name, String fallback) {
        return find(name).map(YamlNode::text).orElse(fallback);
    }

    /** Converts the text, and reports a bad value at this place. */
    public <T> T as(Function<String, T> parser) {
        return locate(() -> parser.apply(text()));
    }

    /** Converts the text under a key, if the key is there. */
    public <T> Optional<T> as(String name, Function<String, T> parser) {
        return find(name).map(node -> node.as(parser));
    }

    /** Tells whether a key is there and says yes. */
    public boolean yes(String name) {
        return as(name, Names::yes).orElse(false);
    }

    /** Runs some work, and reports a bad value in it at this place. */
    public <T> T locate(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadValueException e) {
            throw problem(Message.of(e));
        }
    }

    /** Returns a list's items; anything else counts as a list of one, and null as empty. */
    public List<YamlNode> list() {
        if (isList() || kind == JsonToken.VALUE_NULL) {
            return Collections.unmodifiableList(items);
        }
        return List.of(this);
    }

    /** Returns the items under a key, or none where the key is missing. */
    public List<YamlNode> list(String name) {
        return find(name).map(YamlNode::list).orElse(List.of());
    }

    /** Returns the texts under a key, or none where the key is missing. */
    public List<String> texts(String name) {
        return list(name).stream().map(YamlNode::text).toList();
    }

    /** Returns the values by key, in the order written. */
    public Map<String, YamlNode> fields() {
        if (!isMap()) {
            throw problem(message("files.keysExpected"));
        }
        return Collections.unmodifiableMap(fields);
    }

    /** Returns the value under a key, if it is there. */
    public Optional<YamlNode> find(String name) {
        return Optional.ofNullable(fields().get(name));
    }

    /** Returns the value under a key that must be there. */
    public YamlNode get(String name) {
        return find(name).orElseThrow(() -> problem(message("files.keyMissing", name)));
    }

    /** Refuses any key but these, so that a misspelt one is never ignored. */
    public YamlNode only(Collection<String> known) {
        fields().forEach((name, value) -> {
            if (!known.contains(name)) {
                throw value.problem(message("files.unknownKey", Names.choices(name, known)));
            }
        });
        return this;
    }

    /** Refuses any key but these. */
    public YamlNode only(String... known) {
        return only(List.of(known));
    }

    /** Creates an error at this place. */
    public ProblemException problem(Message message) {
        return new ProblemException(new Problem(file, line, key, text.isEmpty() ? null : text, message));
    }

    /** Refuses those of some keys that are given, since they would have no effect. */
    public void refuse(Message reason, String... keys) {
        for (String key : keys) {
            find(key).ifPresent(node -> {
                throw node.problem(message("files.keyWithoutEffect", reason));
            });
        }
    }
}
