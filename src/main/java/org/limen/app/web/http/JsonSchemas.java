package org.limen.app.web.http;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.problem.Message;

/** The schemas of the JSON that Limen writes, taken from the records that it writes them from. */
final class JsonSchemas {
    private static final Map<Class<?>, String> PLAIN = Map.ofEntries(
            Map.entry(String.class, "string"),
            Map.entry(Message.class, "string"),
            Map.entry(Boolean.class, "boolean"),
            Map.entry(Integer.class, "integer"),
            Map.entry(Long.class, "integer"),
            Map.entry(BigDecimal.class, "number"),
            Map.entry(Percent.class, "number"),
            Map.entry(JsonNode.class, "object"));
    private final ObjectNode named = JsonNodeFactory.instance.objectNode();

    /** Returns the schema of each record so far, by its name. */
    ObjectNode named() {
        return named;
    }

    /** Returns the schema of a type; for a record, a reference to it. */
    ObjectNode of(Type type) {
        ObjectNode schema = named.objectNode();
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return arguments.length == 2
                    ? schema.put("type", "object").set("additionalProperties", of(arguments[1]))
                    : schema.put("type", "array").set("items", of(arguments[0]));
        }
        Class<?> plain = ClassUtils.primitiveToWrapper((Class<?>) type);
        if (PLAIN.containsKey(plain)) {
            return schema.put("type", PLAIN.get(plain));
        }
        if (plain.isEnum()) {
            ArrayNode constants = schema.put("type", "string").putArray("enum");
            Stream.of(plain.getEnumConstants()).forEach(constant -> constants.add(constant.toString()));
        } else if (plain.isRecord()) {
            if (!named.has(plain.getSimpleName())) {
                addFields(plain, named.putObject(plain.getSimpleName()).put("type", "object"), true);
            }
            schema.put("$ref", "#/components/schemas/" + plain.getSimpleName());
        } else if (plain != Object.class) {
            throw new IllegalArgumentException("there is no schema for " + plain);
        }
        return schema;
    }

    private void addFields(Class<?> type, ObjectNode schema, boolean isAlwaysThere) {
        for (RecordComponent field : type.getRecordComponents()) {
            Method accessor = field.getAccessor();
            JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
            String name = renamed == null ? field.getName() : renamed.value();
            // An explanation is left out unless it is asked for.
            boolean isRequired = isAlwaysThere
                    && !field.getAnnotatedType().isAnnotationPresent(Nullable.class)
                    && !accessor.isAnnotationPresent(JsonInclude.class)
                    && !field.getName().equals("explanation");
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(field.getType(), schema, isRequired);
            } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
                schema.withObjectProperty("properties").set(name, of(field.getGenericType()));
                if (isRequired) {
                    schema.withArrayProperty("required").add(name);
                }
            }
        }
    }
}
