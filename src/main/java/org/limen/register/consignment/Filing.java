package org.limen.register.consignment;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.domain.export.SecondPersonGround;
import org.limen.domain.results.Detail;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.engine.policy.Pack;

/**
 * What is said of a run beside its file.
 *
 * @param details the consignments' details, by name, for rows that lack them
 * @param follows the earlier results that this run adds to, if it does
 * @param secondPersonAfter what the checklist in force says, unless that is what holds for a run that stores nothing
 */
public record Filing(
        Map<String, String> details,
        @Nullable FollowUp follows,
        @Nullable List<SecondPersonGround> secondPersonAfter) {

    /** Nothing. */
    public static final Filing NONE = new Filing(Map.of(), null);

    private static final List<SecondPersonGround> WHERE_NONE_IS_STORED = new WordLists(Filing.class, "words.txt")
            .get("second-person-after").stream()
                    .map(name -> Names.constant(SecondPersonGround.class, name))
                    .toList();

    /** The most characters of a detail. */
    public static final int LONGEST = 500;

    /**
     * A further analysis of a consignment.
     *
     * @param run the record of the earlier results
     * @param subject the sample or lot in that record
     * @param purpose {@code re-test} or {@code counter-sample}
     */
    public record FollowUp(long run, String subject, String purpose) {

        /** The purposes that it can have. */
        public static final List<String> PURPOSES = List.of("re-test", "counter-sample");

        /** Refuses another purpose. */
        public FollowUp {
            require(PURPOSES.contains(purpose), "register.unknownPurpose", purpose, Names.choices(purpose, PURPOSES));
        }

        /**
         * Tells whether a consignment is the follow-up of an earlier one: the only one in its run, or of the same name.
         */
        public static boolean continues(Consignment consignment, String earlierName, int inTheRun) {
            return inTheRun == 1 || Names.idKey(consignment.name()).equals(Names.idKey(earlierName));
        }
    }

    /** Refuses a detail that there is not. */
    public Filing {
        details.forEach((name, value) -> {
            Names.constant(Detail.class, name);
            require(value.length() <= LONGEST, "register.textTooLong", name, LONGEST);
        });
        details = Collections.unmodifiableMap(details.entrySet().stream()
                .collect(Collectors.toMap(
                        detail -> Names.constant(Detail.class, detail.getKey()).toString(),
                        Map.Entry::getValue,
                        (first, second) -> second,
                        TreeMap::new)));
    }

    /** Takes what a sender says. */
    public Filing(Map<String, String> details, @Nullable FollowUp follows) {
        this(details, follows, null);
    }

    /** Returns it with a checklist's word on second persons, so that a later edit of the checklist changes no story. */
    public Filing under(Pack checklist) {
        List<SecondPersonGround> grounds = checklist.secondPersonAfter();
        require(checklist.isAChecklist(), "checklist.isNone", checklist.name());
        return new Filing(details, follows, grounds.equals(WHERE_NONE_IS_STORED) ? null : grounds);
    }

    /** Returns the earlier outcomes after which this run's clearances need a second person. */
    public List<SecondPersonGround> groundsForASecondPerson() {
        return requireNonNullElse(secondPersonAfter, WHERE_NONE_IS_STORED);
    }
}
