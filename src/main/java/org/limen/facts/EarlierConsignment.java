package org.limen.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.results.PastConsignment;

/** An earlier consignment of a sample's exporter and commodity. These are supplied together with the {@link Sample}. */
public final class EarlierConsignment {
    /** A weight that can be read in one way only: 18,200 kg could be 18.2 kg. */
    private static final Pattern WEIGHT = Pattern.compile("(?i)(\\d+(?:[.,](?:\\d{1,2}|\\d{4,}))?) ?(t|tonnes?|kg)");

    private final Sample sample;
    private final int number;
    private final PastConsignment outcome;

    /** Internal. */
    public EarlierConsignment(Sample sample, int number, PastConsignment outcome) {
        this.sample = sample;
        this.number = number;
        this.outcome = outcome;
    }

    /** Returns the sample that it came before. */
    public Sample getSubject() {
        return sample;
    }

    /** Returns its place among the sample's earlier consignments, from 1 for the oldest. */
    public BigDecimal getNumber() {
        return BigDecimal.valueOf(number);
    }

    /** Returns the day by which its results were judged. */
    public LocalDate getDate() {
        return LocalDate.parse(outcome.date());
    }

    /** Returns the action that its rules gave. */
    public String getAction() {
        return outcome.action();
    }

    /** Tells whether it was cleared in the end, by the rules or by two officers. */
    public boolean isCleared() {
        return outcome.cleared();
    }

    /** Tells whether it was stopped on a result that was read and judged, or by an officer. */
    public boolean isBlocked() {
        return outcome.blocked();
    }

    /** Returns its quantity in tonnes, or 0 if that is not given as a plain weight in t or kg. */
    public BigDecimal getTonnes() {
        Matcher weight = WEIGHT.matcher(outcome.quantity().replaceAll("(?<=\\d)\\h(?=\\d{3})", ""));
        if (!weight.matches()) {
            return BigDecimal.ZERO;
        }
        return new BigDecimal(weight.group(1).replace(',', '.'))
                .movePointLeft(weight.group(2).equalsIgnoreCase("kg") ? 3 : 0);
    }
}
