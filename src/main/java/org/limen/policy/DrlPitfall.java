package org.limen.policy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Slips in DRL that Drools would misread in silence, or refuse in words that mean nothing to a policy officer. */
enum DrlPitfall {
    WHOLE_DIVISION(
            "(?<![\\w.$])\\d+\\s*/\\s*\\d+(?![\\w.])",
            "divides whole numbers and drops the remainder; write a decimal such as 0.5,"
                    + " or multiply the other side, as in value * 3 > limit"),

    /** Drools binds {@code $w : a * b} to {@code a} alone. */
    COMPUTED_BINDING(
            "(?<=[(,;]\\s{0,99})\\$?\\w+\\s*:\\s*(?:\\(|(?:[\\w$.]|\\((?:[^()]|\\([^()]*\\))*+\\))++\\s*[-+*/%])",
            "is a variable bound to arithmetic, which Drools gets wrong;"
                    + " write the arithmetic on the left of a comparison, as in limit * 0.5 < value"),
    DECIMAL_COMMA("(?<=[<>=*]\\s{0,9})\\d+,\\d+(?=\\s*[),])", "has a decimal comma; write a point"),
    NUMBER_WITH_UNIT(
            "(?<![\\w.$])\\d[\\d.]* ?(?:[mµμun]?g/\\w+|pp[mb]\\b)",
            "is a number with a unit; write it as in amount(\"0.01 mg/kg\")"),
    CURLY_QUOTE("[“”„‘’]", "is a word processor's quote; type a straight one"),
    QUOTED_CONSTANT(
            "\\b(?:situation|outcome|lack|reason|plan|uncertaintySource)\\s*[=!]=\\s*\"",
            "compares with a text; write the constant without quotes, as in Situation.II or Outcome.NON_COMPLIANT"),
    QUOTED_DATE("\\bdate\\s*[<>=!]=?\\s*\"", "compares a date with a text; write it as in LocalDate.of(2027, 1, 1)"),
    LEADING_ZERO("(?<=[(,]\\s{0,9})0\\d+(?=\\s*[),])", "would be read as an octal number; drop the leading zero"),
    RESERVED_UNIT("(?<=[(,.]\\s{0,9})unit\\s*[=!]=", "uses a word that Drools reserves; write resultUnit");

    private final Pattern pattern;
    private final String cure;

    DrlPitfall(String pattern, String cure) {
        this.pattern = Pattern.compile(pattern);
        this.cure = cure;
    }

    /** Refuses the first slip in some code whose strings have been emptied. */
    static void refuse(String file, String code) {
        for (DrlPitfall slip : values()) {
            Matcher found = slip.pattern.matcher(code);
            if (found.find()) {
                throw new ProblemException(
                        file, DrlFile.lineOf(code, found.start()), Problem.quote(found.group()) + " " + slip.cure);
            }
        }
    }
}
