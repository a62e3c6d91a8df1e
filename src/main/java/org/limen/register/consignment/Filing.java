package org.limen.register.consignment;

import static org.limen.problem.BadValueException.require;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.domain.results.Detail;
import org.limen.domain.text.Names;

/**
 * What is said of a run beside its file.
 *
 * @param details the consignments' details, by name, for rows that lack them
 * @param follows the earlier results that this run adds to, if it does
 */
public record Filing(Map<String, String> details, @Nullable FollowUp follows) {

    /** Nothing. */
    public static final Filing NONE = new Filing(Map.of(), null);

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
}
