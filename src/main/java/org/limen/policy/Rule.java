package org.limen.policy;

import java.util.regex.Pattern;
import org.limen.problem.Problem;
import org.limen.text.Memo;

/**
 * A rule as it is written.
 *
 * @param source the text of its {@code @source}, or empty
 * @param text the rule from {@code rule} to {@code end}, with its comments blanked
 */
public record Rule(String name, String source, String file, int line, String text) {

    private static final Memo<String, Boolean> ON_VERDICT =
            new Memo<>(Pattern.compile("\\b(Verdict|Classification)\\s*\\(").asPredicate()::test);

    /** Returns a problem at this rule's line that holds the given position of its text. */
    public Problem problem(int position, String message) {
        int lines =
                (int) text.substring(0, position).chars().filter(c -> c == '\n').count();
        return Problem.at(file, line + lines, "rule \"" + name + "\": " + message);
    }

    /** Tells whether the rule matches or makes a situation or a verdict, so that its actions follow from one. */
    public boolean restsOnAVerdict() {
        return ON_VERDICT.get(text);
    }
}
