package org.limen.policy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.problem.ProblemException;
import org.limen.text.Names;

/**
 * A DRL file, scanned just enough to find its rules and its literals. Every rewrite keeps the line breaks, so a line
 * that Drools reports is a line of the user's file.
 */
final class DrlFile {

    /** All files share one package and these imports, so a pack needs no preamble. */
    private static final String PREAMBLE =
            "package rules; import org.limen.facts.*; import java.math.BigDecimal; import java.time.LocalDate; ";

    private static final String STRING = "\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])*+'";
    private static final Pattern STRING_OR_COMMENT = Pattern.compile(STRING + "|//.*|/\\*[\\s\\S]*?\\*/");
    private static final Pattern RULE_WORDS =
            Pattern.compile("(?<![\\w.$])(?:rule\\s+(?<name>" + STRING + "|\\w+)|(?<end>end)(?![\\w(]))|" + STRING);
    private static final Pattern SOURCE = Pattern.compile("@source\\(\\s*(" + STRING + ")\\s*\\)");
    private static final Pattern PACKAGE = Pattern.compile("\\A\\s*package\\s+[\\w.]+;?");
    private static final Pattern STRINGS = Pattern.compile(STRING);
    private static final Pattern LITERALS = Pattern.compile(
            "(?<names>(?<!\\w)(?:analyte|commodity)\\s*(?:[=!]=|(?:not\\s+)?in\\s*\\()(?:\\s*,?\\s*(?:" + STRING
                    + ")(?:\\s*,\\s*(?:" + STRING + "))*+))"
                    + "|" + STRING
                    + "|(?<![\\w.$])(?<division>\\d+\\s*/\\s*\\d+)(?![\\w.])"
                    + "|(?<minus>(?<=[(<>=,*/+]\\s{0,9})-)?(?<![\\w.$])(?<number>(?:\\d+\\.\\d*|\\.\\d+|\\d+)(?:[eE][-+]?\\d+)?)(?<suffix>[BdDfF])?(?![\\w.])");

    /** Drools binds {@code $w : a * b} to {@code a} alone and says nothing, so arithmetic in a binding is refused. */
    private static final Pattern COMPUTED_BINDING = Pattern.compile(
            STRING
                    + "|(?<=[(,;])\\s*(?<binding>\\$?\\w+\\s*:\\s*(?:\\(|(?:[\\w$.]|\\((?:[^()]|\\([^()]*\\))*+\\))++\\s*[-+*/%]))");

    private final String name;
    private final String code;
    private final Map<Rule, Integer> starts = new LinkedHashMap<>();

    DrlFile(String name, String text) {
        this.name = name;
        this.code = STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(token ->
                        token.group().startsWith("/") ? blank(token.group()) : Matcher.quoteReplacement(token.group()));
        Matcher word = RULE_WORDS.matcher(code);
        String open = null;
        int start = 0;
        while (word.find()) {
            if (word.group("name") != null && open != null) {
                break;
            } else if (word.group("name") != null) {
                open = unquote(word.group("name"));
                start = word.start();
            } else if (word.group("end") != null && open != null) {
                String body = code.substring(start, word.end());
                Matcher source = SOURCE.matcher(body);
                starts.put(
                        new Rule(open, source.find() ? unquote(source.group(1)) : "", name, lineOf(start), body),
                        start);
                open = null;
            }
        }
        if (open != null) {
            throw new ProblemException(
                    name, lineOf(start), "rule \"" + open + "\" has no 'end'; add it, or close a quote before it");
        }
    }

    String name() {
        return name;
    }

    Set<Rule> rules() {
        return starts.keySet();
    }

    /** Returns the text without its comments. */
    String code() {
        return code;
    }

    /** Returns the text for Drools, with only the chosen rules. */
    String forDrools(Predicate<Rule> chosen) {
        StringBuilder kept = new StringBuilder(code);
        starts.forEach((rule, start) -> {
            if (!chosen.test(rule)) {
                kept.replace(start, start + rule.text().length(), blank(rule.text()));
            }
        });
        String text = PACKAGE.matcher(kept).replaceFirst(declaration -> blank(declaration.group()));
        for (Matcher found = COMPUTED_BINDING.matcher(text); found.find(); ) {
            if (found.group("binding") != null) {
                throw new ProblemException(
                        name,
                        lineOf(found.start("binding")),
                        "a variable cannot be bound to arithmetic, as in '" + found.group("binding")
                                + " …'; write the arithmetic on the left of a comparison, as in limit * 0.5 < value");
            }
        }
        StringBuilder exact = new StringBuilder(PREAMBLE);
        Matcher literal = LITERALS.matcher(text);
        while (literal.find()) {
            literal.appendReplacement(exact, Matcher.quoteReplacement(rewrite(literal, text)));
        }
        return literal.appendTail(exact).toString();
    }

    /** Drools reads 0.3 as a binary double, which is less than 0.3; so each decimal becomes a BigDecimal. */
    private String rewrite(Matcher literal, String text) {
        if (literal.group("names") != null) {
            return STRINGS.matcher(literal.group())
                    .replaceAll(string -> Matcher.quoteReplacement("\""
                            + Names.fold(
                                    string.group().substring(1, string.group().length() - 1)) + "\""));
        }
        if (literal.group("division") != null) {
            throw new ProblemException(
                    name,
                    lineOf(literal.start()),
                    "'" + literal.group() + "' divides whole numbers and"
                            + " drops the remainder; write a decimal such as 0.5, or multiply the other side, as in value * 3 > limit");
        }
        String number = literal.group("number");
        if (number == null) {
            return literal.group();
        }
        boolean divided = text.substring(0, literal.start()).stripTrailing().endsWith("/")
                || text.substring(literal.end()).stripLeading().startsWith("/");
        if (number.matches("\\d+") && literal.group("suffix") == null && !divided) {
            return literal.group();
        }
        return "new BigDecimal(\"" + (literal.group("minus") == null ? "" : "-") + number + "\")";
    }

    private int lineOf(int position) {
        return 1
                + (int) code.substring(0, position)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String blank(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = characters[i] == '\n' ? '\n' : ' ';
        }
        return new String(characters);
    }

    private static String unquote(String token) {
        return token.matches("\\w+")
                ? token
                : token.substring(1, token.length() - 1).replaceAll("\\\\(.)", "$1");
    }
}
