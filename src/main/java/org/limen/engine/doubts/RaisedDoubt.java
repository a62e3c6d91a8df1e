package org.limen.engine.doubts;

import org.limen.domain.results.OtherReading;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;

/**
 * A doubt as it is met, before anything is known of its weight.
 *
 * @param text what is open, with the cure
 * @param otherReading the other reading in a few words, or empty
 * @param quiet whether it goes unmentioned unless it is decisive, because a clean file may raise it on every row
 */
public record RaisedDoubt(Topic topic, Family family, Message text, Message otherReading, boolean quiet) {

    /**
     * Doubts whose readings are changed together, so that the work grows with the kinds of doubt and not with the rows.
     *
     * @param variant a {@link DoubtVariant}, or the way in which a row is read anew
     */
    public record Family(DoubtKind kind, Object variant) {

        /** Tells whether two families cannot both take their other reading, since each reads a whole row anew. */
        boolean excludes(Family other) {
            return !equals(other) && readsARowAnew() && other.readsARowAnew();
        }

        private boolean readsARowAnew() {
            return variant instanceof OtherReading.Way;
        }
    }

    /** Creates a doubt that is always mentioned. */
    public static RaisedDoubt of(DoubtKind kind, Topic topic, Message text) {
        return new RaisedDoubt(topic, new Family(kind, DoubtVariant.USUAL), text, Message.NONE, false);
    }

    /** Returns the doubt with its other reading put into words. */
    public RaisedDoubt otherwise(Message reading) {
        return new RaisedDoubt(topic, family, text, reading, quiet);
    }

    /** Creates the doubt that another reading of a row raises. It goes unmentioned unless it is decisive. */
    public static RaisedDoubt of(OtherReading other, Topic topic) {
        DoubtKind unread =
                other.way() instanceof OtherReading.OfARemark ? DoubtKind.UNREAD_TEXT : DoubtKind.UNREAD_COLUMN;
        DoubtKind kind = other.way() instanceof OtherReading.OfACell ? DoubtKind.AMBIGUOUS_CELL : unread;
        return new RaisedDoubt(topic, new Family(kind, other.way()), other.text(), other.summary(), true);
    }

    /** Returns the doubt as another variant of its kind. */
    public RaisedDoubt variant(DoubtVariant variant) {
        return new RaisedDoubt(topic, new Family(family.kind, variant), text, otherReading, quiet);
    }

    /** Returns the doubt, to go unmentioned unless it is decisive if the condition holds. */
    public RaisedDoubt quietIf(boolean condition) {
        return new RaisedDoubt(topic, family, text, otherReading, condition);
    }
}
