package org.limen.policy;

import org.limen.problem.Problem;

/**
 * A rule as it is written.
 *
 * @param source the text of its {@code @source}, or empty
 * @param text the rule from {@code rule} to {@code end}, with its comments blanked
 */
public record Rule(String name, String source, String file, int line, String text) {

    /** Returns a problem at this rule's line that holds the given position of its text. */
    public Problem problem(int position, String message) {
        int lines =
                (int) text.substring(0, position).chars().filter(c -> c == '\n').count();
        return Problem.at(file, line + lines, "rule \"" + name + "\": " + message);
    }
}
