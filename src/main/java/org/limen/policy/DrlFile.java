package org.limen.policy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.problem.ProblemException;

/**
 * A DRL file, scanned just enough to find its rules. Every rewrite keeps the line breaks, so a line
 * that Drools reports is a line of the user's file.
 */
public final class DrlFile {

    /** All files share one package and these imports, so a pack needs no preamble. */
    private static final String PREAMBLE =
            "package rules; import org.limen.facts.*; import java.math.BigDecimal; import java.time.LocalDate; ";

    private static final String STRING = DrlLiterals.STRING;
    private static final Pattern STRING_OR_COMMENT = Pattern.compile(STRING + "|//.*|/\\*[\\s\\S]*?\\*/");
    private static final Pattern RULE_WORDS =
            Pattern.compile("(?<![\\w.$])(?:rule\\s+(?<name>" + STRING + "|\\w+)|(?<end>end)(?![\\w(]))|" + STRING);
    private static final Pattern SOURCE = Pattern.compile("@source\\(\\s*(" + STRING + ")\\s*\\)");
    private static final Pattern PACKAGE = Pattern.compile("\\A\\s*package\\s+[\\w.]+;?");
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
                        new Rule(open, source.find() ? unquote(source.group(1)) : "", name, lineOf(code, start), body),
                        start);
                open = null;
            }
        }
        if (open != null) {
            throw new ProblemException(
                    name,
                    lineOf(code, start),
                    "rule \"" + open + "\" has no 'end'; add it, or close a quote before it");
        }
    }

    /** Returns the file's name, as messages give it. */
    public String name() {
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
        DrlPitfall.refuse(name, DrlLiterals.withoutStrings(text));
        return PREAMBLE + DrlLiterals.rewrite(text);
    }

    static int lineOf(String code, int position) {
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
