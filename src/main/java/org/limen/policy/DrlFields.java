package org.limen.policy;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.facts.Finding;
import org.limen.facts.Subject;
import org.limen.facts.SumPart;

/** Tells a field of one of Limen's facts from a variable, or from a field of a type that the pack declares. */
final class DrlFields {
    private static final Set<String> FACTS = Stream.of(Subject.class, Finding.class, SumPart.class)
            .flatMap(DrlFields::withSubclasses)
            .map(Class::getSimpleName)
            .collect(Collectors.toSet());

    /** Enough to hold any path of fields or name of a type. */
    private static final int LOOK_BACK = 200;

    private static final Pattern OWNER = Pattern.compile("([\\w$]+)(?:\\.\\w+)*\\.$");
    private static final Pattern TYPE = Pattern.compile("(?<![\\w$])([A-Z]\\w*)\\s*$");
    private static final Pattern STRINGS = Pattern.compile(DrlLiterals.STRING);

    private DrlFields() {}

    /** Tells whether the word at a position is read from one of Limen's facts, in a rule's conditions. */
    static boolean isOfALimenFact(String code, int position) {
        String before = STRINGS.matcher(code.substring(0, position)).replaceAll("\"\"");
        if (before.endsWith("$") || !FACTS.contains(enclosingType(before))) {
            return false;
        }
        Matcher owner = OWNER.matcher(tail(before, before.length()));
        if (!owner.find()) {
            return true;
        }
        return Pattern.compile(Pattern.quote(owner.group(1)) + "\\s*:\\s*([A-Z]\\w*)\\s*\\(")
                .matcher(before)
                .results()
                .reduce((earlier, later) -> later)
                .map(binding -> FACTS.contains(binding.group(1)))
                .orElse(Set.of("subject", "result", "this").contains(owner.group(1)));
    }

    /** Returns the type whose pattern is still open at the end of some code, or empty. */
    private static String enclosingType(String code) {
        int depth = 0;
        for (int i = code.length() - 1; i >= 0; i--) {
            if (code.charAt(i) == ')') {
                depth++;
            } else if (code.charAt(i) == '(' && depth > 0) {
                depth--;
            } else if (code.charAt(i) == '(') {
                Matcher type = TYPE.matcher(tail(code, i));
                if (type.find()) {
                    return type.group(1);
                }
            }
        }
        return "";
    }

    private static String tail(String code, int end) {
        return code.substring(Math.max(0, end - LOOK_BACK), end);
    }

    private static Stream<Class<?>> withSubclasses(Class<?> type) {
        Stream<Class<?>> subclasses = type.isSealed() ? Stream.of(type.getPermittedSubclasses()) : Stream.empty();
        return Stream.concat(Stream.of(type), subclasses.flatMap(DrlFields::withSubclasses));
    }
}
