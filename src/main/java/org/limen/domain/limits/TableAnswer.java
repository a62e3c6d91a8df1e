package org.limen.domain.limits;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.vocabulary.FoodPlace;
import org.limen.problem.Message;

/**
 * What a table says about an analyte in a commodity.
 *
 * @param entry the entry that gives the limit, if one does
 * @param step how the commodity leads to that entry, unless the entry is for every commodity
 * @param rivals where the commodity has no entry of its own: the strictest and the mildest of the limits that may yet
 *     be meant for it
 */
public record TableAnswer(
        Limit limit,
        @Nullable LimitEntry entry,
        FoodPlace.@Nullable PlaceStep step,
        List<Limit> rivals,
        List<OtherLimit> otherReadings) {

    /** The limit that an entry would give if its row were read otherwise, with the sentence that says how. */
    public record OtherLimit(Message text, Limit limit) {}

    static TableAnswer without(Limit reason, List<Limit> rivals) {
        return new TableAnswer(reason, null, null, rivals, List.of());
    }

    /** Tells whether the limit is that of the commodity itself. */
    public boolean ownEntry() {
        return step != null && step.isItself();
    }

    /** Returns the answer with more rivals. One whose figure is not known counts as the mildest. */
    TableAnswer withRivals(List<Limit> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<Limit> all = Stream.concat(rivals.stream(), more.stream())
                .filter(rival -> !rival.agreesWith(limit))
                .sorted(Limit.STRICTEST_FIRST)
                .toList();
        return new TableAnswer(
                limit,
                entry,
                step,
                all.size() <= 2 ? all : List.of(all.get(0), all.get(all.size() - 1)),
                otherReadings);
    }
}
