package org.limen.app.web.http;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.app.web.access.DeskRole;
import org.limen.app.web.access.Right;
import org.limen.input.files.Resources;
import org.limen.input.files.Source;

/** Describes the JSON interface: the routes as they are served, with the words of {@code openapi.yaml}. */
final class OpenApi {
    private static final ObjectNode WORDS = read();
    private final JsonSchemas schemas = new JsonSchemas();
    private final ObjectNode paths = WORDS.objectNode();

    /** Tells whether a parameter may be given several times. */
    static boolean isRepeatable(String parameter) {
        return WORDS.path("parameters")
                .path(parameter)
                .at("/schema/type")
                .asText()
                .equals("array");
    }

    void add(Route route, String id, Class<?> answer) {
        ObjectNode operation = paths.withObjectProperty(route.path())
                .putObject(route.method().toString().toLowerCase(Locale.ROOT))
                .put("operationId", id)
                .put("summary", WORDS.required("operations").required(id).asText())
                .put(
                        "description",
                        route.right() == Right.PUBLIC
                                ? "Needs no token."
                                : "Roles: "
                                        + Stream.of(DeskRole.values())
                                                .filter(role -> role.has(route.right()))
                                                .map(DeskRole::toString)
                                                .collect(joining(", "))
                                        + ".");
        ArrayNode parameters = operation.putArray("parameters");
        Pattern.compile("\\{(\\w+)}")
                .matcher(route.path())
                .results()
                .forEach(part -> parameter(parameters, part.group(1), "path").put("required", true));
        route.parameters().forEach(name -> parameter(parameters, name, "query"));
        if (id.equals("decide")) {
            parameter(parameters, "Idempotency-Key", "header");
        }
        if (route.takesAFile()) {
            operation.putObject("requestBody").put("$ref", "#/components/requestBodies/File");
        }
        ObjectNode responses = operation.putObject("responses");
        ObjectNode content =
                responses.putObject("200").put("description", "Done").putObject("content");
        if (answer == Source.class) {
            content.putObject("*/*").putObject("schema").put("type", "string").put("format", "binary");
        } else {
            content.putObject("application/json").set("schema", schemas.of(answer));
        }
        responses.putObject("default").put("$ref", "#/components/responses/Refused");
    }

    JsonNode document() {
        schemas.of(Refusal.class);
        ObjectNode document = WORDS.deepCopy().without(List.of("operations", "parameters"));
        document.withObjectProperty("components").set("schemas", schemas.named());
        return document.set("paths", paths);
    }

    private static ObjectNode parameter(ArrayNode parameters, String name, String place) {
        ObjectNode parameter = parameters.addObject().put("name", name).put("in", place);
        JsonNode words = WORDS.required("parameters").required(name);
        return parameter
                .put("description", words.path("description").asText(words.asText()))
                .set(
                        "schema",
                        words.has("schema")
                                ? words.get("schema")
                                : parameter.objectNode().put("type", "string"));
    }

    private static ObjectNode read() {
        try {
            return (ObjectNode) new YAMLMapper().readTree(Resources.text(OpenApi.class, "openapi.yaml"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
