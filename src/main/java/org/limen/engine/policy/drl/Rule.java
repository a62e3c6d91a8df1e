package org.limen.engine.policy.drl;

import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.limen.domain.text.Memo;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/**
 * A rule as it is written.
 *
 * @param source the text of its {@code @source}, or empty
 * @param text the rule from {@code rule} to {@code end}, with its comments blanked
 */
public record Rule(String name, String source, String file, int line, String text) {
    private static final Memo<String, DrlCode> CODES = new Memo<>(DrlCode::of);
    private static final Memo<String, Boolean> ON_VERDICT = new Memo<>(
            text -> CODES.get(text).calls("Verdict", "Classification").findAny().isPresent());
    private static final DateTimeFormatter DROOLS_DATE = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("d-MMM-uuuu")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    /**
     * A {@code date-effective} or {@code date-expires}, with its place in the rule's text.
     *
     * @param day the first day on which the rule holds, or on which it no longer does
     */
    public record DateAttribute(boolean expires, LocalDate day, int start, int end) {
        /** Tells whether it lets the rule fire for a sample of some day. */
        public boolean allows(LocalDate date) {
            return date.isBefore(day) == expires;
        }
    }

    /** Returns its tokens, whose positions are those in its text. */
    public DrlCode code() {
        return CODES.get(text);
    }

    /** Returns the tokens between {@code when} and {@code then}. */
    public DrlCode conditions() {
        return code().after("when").before("then");
    }

    /** Returns the tokens after {@code then}. */
    public DrlCode consequence() {
        return code().after("then");
    }

    /** Returns its dates. Drools would set them against the clock, so Limen takes them over and uses the sample's. */
    public List<DateAttribute> dateAttributes() {
        DrlCode head = code().before("when").before("then");
        List<DateAttribute> dates = new ArrayList<>(0);
        for (int i = 0; i < head.size(); i++) {
            if (head.at(i).is("date")
                    && head.at(i + 1).is("-")
                    && head.at(i + 2).is("effective", "expires")) {
                DrlToken last = head.at(head.at(i + 4).is(",") ? i + 4 : i + 3);
                dates.add(new DateAttribute(
                        head.at(i + 2).is("expires"),
                        day(head.at(i + 3)),
                        head.at(i).start(),
                        last.end()));
            }
        }
        return dates;
    }

    /** Returns a problem at this rule's line that holds the given position of its text. */
    public Problem problem(int position, Message message) {
        return Problem.at(
                file, line + TextEdits.lineOf(text, position) - 1, message("evaluation.inRule", name, message));
    }

    /** Tells whether the rule matches or makes a situation or a verdict, so that its actions follow from one. */
    public boolean restsOnAVerdict() {
        return ON_VERDICT.get(text);
    }

    private LocalDate day(DrlToken written) {
        try {
            return LocalDate.parse(
                    written.value(),
                    written.value().matches("\\d{4}-.*") ? DateTimeFormatter.ISO_LOCAL_DATE : DROOLS_DATE);
        } catch (DateTimeParseException e) {
            throw new ProblemException(problem(written.start(), message("drl.notADay", written.value())));
        }
    }
}
