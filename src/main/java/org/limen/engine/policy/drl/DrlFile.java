package org.limen.engine.policy.drl;

import static org.limen.problem.Message.message;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.limen.problem.ProblemException;

/** A file of DRL, and the rules in it. */
public final class DrlFile {
    /** All files share one package and these imports, so a pack needs no preamble. */
    private static final String PREAMBLE = "package rules; import org.limen.facts.*; import org.limen.facts.export.*;"
            + " import java.math.BigDecimal; import java.time.LocalDate; ";

    private final String name;
    private final String code;
    private final Map<Rule, Integer> starts = new LinkedHashMap<>();

    /** Finds the rules in a text. */
    public DrlFile(String name, String text) {
        this.name = name;
        TextEdits uncommented = new TextEdits(text);
        DrlToken.of(text).stream()
                .filter(token -> token.kind() == DrlToken.TokenKind.COMMENT)
                .forEach(comment -> uncommented.blank(comment.start(), comment.end()));
        this.code = uncommented.apply();
        DrlCode tokens = DrlCode.of(code);
        int open = -1;
        for (int i = 0; i < tokens.size(); i++) {
            boolean isAKeyword = !tokens.at(i - 1).is(".") && !tokens.at(i + 1).is("(");
            boolean hasAName = tokens.at(i + 1).isString() || tokens.at(i + 1).kind() == DrlToken.TokenKind.WORD;
            if (isAKeyword && tokens.at(i).is("rule") && hasAName) {
                requireClosed(tokens, open);
                open = i;
            } else if (isAKeyword && tokens.at(i).is("end") && open >= 0) {
                add(tokens.at(open), tokens.at(open + 1).value(), tokens.at(i));
                open = -1;
            }
        }
        requireClosed(tokens, open);
    }

    /** Returns the file's name, as messages give it. */
    public String name() {
        return name;
    }

    /** Returns the rules, in order. */
    public Set<Rule> rules() {
        return starts.keySet();
    }

    /** Returns the text without its comments. */
    public String code() {
        return code;
    }

    /** Returns the text that Drools can parse, with only the chosen rules. */
    public String forDrools(Predicate<Rule> chosen) {
        TextEdits kept = new TextEdits(code);
        starts.forEach((rule, start) -> {
            if (chosen.test(rule)) {
                rule.dateAttributes()
                        .forEach(attribute -> kept.blank(start + attribute.start(), start + attribute.end()));
            } else {
                kept.blank(start, start + rule.text().length());
            }
        });
        DrlCode tokens = DrlCode.of(code);
        if (tokens.at(0).is("package")) {
            int last = 1;
            while (tokens.at(last + 1).is(".")) {
                last += 2;
            }
            kept.blank(
                    tokens.at(0).start(),
                    Math.max(
                            tokens.at(0).end(),
                            tokens.at(tokens.at(last + 1).is(";") ? last + 1 : last)
                                    .end()));
        }
        String text = kept.apply();
        DrlPitfall.refuse(name, text);
        return PREAMBLE + DrlNumbers.exact(DrlClock.atTheDecision(text));
    }

    /** Returns what it has besides rules: functions, queries and declarations. */
    public DrlCode sharedCode() {
        return DrlCode.of(rules().stream().map(Rule::text).reduce(code, (rest, rule) -> rest.replace(rule, "")));
    }

    private void add(DrlToken keyword, String ruleName, DrlToken end) {
        String text = code.substring(keyword.start(), end.end());
        String source = DrlCode.of(text)
                .before("when")
                .calls("source")
                .flatMap(annotation -> annotation.string(0).stream())
                .findFirst()
                .map(DrlToken::value)
                .orElse("");
        starts.put(new Rule(ruleName, source, name, TextEdits.lineOf(code, keyword.start()), text), keyword.start());
    }

    private void requireClosed(DrlCode tokens, int open) {
        if (open >= 0) {
            throw new ProblemException(
                    name,
                    TextEdits.lineOf(code, tokens.at(open).start()),
                    message("drl.noEnd", tokens.at(open + 1).value()));
        }
    }
}
