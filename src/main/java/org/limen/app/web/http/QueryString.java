package org.limen.app.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parameters of an address or a form. Servers usually drop one that cannot be decoded; this refuses it. */
final class QueryString {
    private QueryString() {}

    /** Adds the parameters of an encoded text to a map. */
    static void parse(@Nullable String encoded, Map<String, List<String>> into) {
        for (String pair : requireNonNullElse(encoded, "").split("&", -1)) {
            String[] sides = pair.split("=", 2);
            if (!pair.isEmpty()) {
                into.computeIfAbsent(decode(sides[0], pair), absent -> new ArrayList<>())
                        .add(sides.length == 2 ? decode(sides[1], pair) : "");
            }
        }
    }

    /** Returns the encoded text of some parameters, without the empty ones. */
    static String of(Map<String, List<String>> parameters) {
        return parameters.entrySet().stream()
                .flatMap(parameter -> parameter.getValue().stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> encode(parameter.getKey()) + "=" + encode(value)))
                .collect(joining("&"));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String decode(String text, String pair) {
        boolean isWellFormed =
                !Pattern.compile("%(?!\\p{XDigit}{2})").matcher(text).find();
        String decoded = isWellFormed ? URLDecoder.decode(text, UTF_8) : "";
        require(isWellFormed && decoded.indexOf('\uFFFD') < 0 && decoded.indexOf('\0') < 0, "desk.undecodable", pair);
        return decoded;
    }
}
