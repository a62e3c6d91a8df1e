package org.limen.policy;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.text.Names;

/** Rewrites the literals of DRL so that they mean what they read as. No line break is added or lost. */
final class DrlLiterals {

    /** A string in either kind of quotes. */
    static final String STRING = "\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])*+'";

    private static final Pattern STRINGS = Pattern.compile(STRING);
    private static final String NAME = "(?<!\\w)(?:analyte|commodity|column\\(\\s*(?:" + STRING + ")\\s*\\))\\s*";
    private static final String ONE = "(?:[=!]=|(?:not\\s+)?(?:contains|matches)|\\.\\w+\\()\\s*(?:" + STRING + ")";
    private static final String SEVERAL = "(?:not\\s+)?in\\s*\\((?:\\s*,?\\s*(?:" + STRING + "))++";
    private static final String NUMBER = "(?<minus>(?<=[(<>=,*/+]\\s{0,9})-)?(?<![\\w.$])"
            + "(?<number>(?:\\d+\\.\\d*|\\.\\d+|\\d+)(?:[eE][-+]?\\d+)?)"
            + "(?<suffix>[BdDfF]| ?%(?=\\s*[-+*/),;<>=!&|]))?(?![\\w.])";
    private static final Pattern LITERAL =
            Pattern.compile("(?<name>" + NAME + ")(?<test>" + ONE + "|" + SEVERAL + ")|" + STRING + "|" + NUMBER);

    private DrlLiterals() {}

    static String rewrite(String code) {
        StringBuilder rewritten = new StringBuilder();
        Matcher literal = LITERAL.matcher(code);
        while (literal.find()) {
            literal.appendReplacement(
                    rewritten,
                    Matcher.quoteReplacement(
                            literal.group("name") != null ? byAnyName(literal, code) : exact(literal, code)));
        }
        return literal.appendTail(rewritten).toString();
    }

    /** Returns the code with nothing inside its strings. */
    static String withoutStrings(String code) {
        return STRINGS.matcher(code).replaceAll("\"\"");
    }

    /** A substance or food has several names, so a test of its field is put to whichever of them passes. */
    private static String byAnyName(Matcher literal, String code) {
        String field = literal.group("name").strip();
        String test = folded(literal.group("test"));
        if (field.startsWith("column") || !DrlFields.isOfALimenFact(code, literal.start())) {
            return literal.group("name") + test;
        }
        String operands = STRINGS.matcher(test)
                .results()
                .map(string -> string.group().substring(1, string.group().length() - 1))
                .collect(joining(" | "));
        return field + "That(\"" + kindOf(test) + "\", \"" + operands + "\")"
                + literal.group("name").substring(field.length()) + test;
    }

    private static String kindOf(String test) {
        if (isRegex(test)) {
            return "matches";
        }
        return test.matches("(?s)((not\\s+)?contains|\\.(?!equals)).*") ? "contains" : "is";
    }

    private static boolean isRegex(String test) {
        return test.matches("(?s)(not\\s+|\\.)?matches.*");
    }

    /** The facts give names folded, so what they are compared with is folded too. */
    private static String folded(String test) {
        boolean regex = isRegex(test);
        return STRINGS.matcher(test).replaceAll(string -> {
            String content = string.group().substring(1, string.group().length() - 1);
            return Matcher.quoteReplacement("\"" + (regex ? "(?iu)" + content : Names.fold(content)) + "\"");
        });
    }

    /** Drools reads 0.3 as a binary double, which is less than 0.3; so each decimal becomes a BigDecimal. */
    private static String exact(Matcher literal, String code) {
        String number = literal.group("number");
        if (number == null) {
            return literal.group();
        }
        String suffix = Objects.requireNonNullElse(literal.group("suffix"), "");
        boolean divided = code.substring(0, literal.start()).stripTrailing().endsWith("/")
                || code.substring(literal.end()).stripLeading().startsWith("/");
        if (number.matches("\\d+") && suffix.isEmpty() && !divided) {
            return literal.group();
        }
        return "new BigDecimal(\"" + (literal.group("minus") == null ? "" : "-") + number
                + (suffix.endsWith("%") ? "E-2" : "") + "\")";
    }
}
