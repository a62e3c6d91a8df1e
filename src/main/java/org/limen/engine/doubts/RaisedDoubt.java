package org.limen.engine.doubts;

import org.limen.facts.DoubtKind;

/**
 * A doubt as it is met, before anything is known of its weight.
 *
 * @param text what is open, with the cure
 * @param otherReading the other reading in a few words, or empty
 * @param quiet whether it goes unmentioned unless it is decisive, because a clean file may raise it on every row
 */
public record RaisedDoubt(Topic topic, Family family, String text, String otherReading, boolean quiet) {

    /**
     * Doubts whose readings are changed together, so that the work grows with the kinds of doubt and not with the rows.
     *
     * @param leaning sets apart doubts of one kind that could cancel each other in a total
     */
    public record Family(DoubtKind kind, int leaning) {

        /** Tells whether two families cannot both take their other reading, since each reads a whole row anew. */
        boolean excludes(Family other) {
            return !equals(other) && readsARowAnew() && other.readsARowAnew();
        }

        private boolean readsARowAnew() {
            return kind == DoubtKind.UNREAD_COLUMN || kind == DoubtKind.AMBIGUOUS_CELL;
        }
    }

    /** Creates a doubt that is always mentioned. */
    public static RaisedDoubt of(DoubtKind kind, Topic topic, String text) {
        return new RaisedDoubt(topic, new Family(kind, 0), text, "", false);
    }

    /** Returns the doubt with its other reading put into words. */
    public RaisedDoubt otherwise(String reading) {
        return new RaisedDoubt(topic, family, text, reading, quiet);
    }

    /** Returns the doubt in a family of its kind that leans one way. */
    public RaisedDoubt leaning(int way) {
        return new RaisedDoubt(topic, new Family(family.kind, way), text, otherReading, quiet);
    }

    /** Returns the doubt, to go unmentioned unless it is decisive if the condition holds. */
    public RaisedDoubt quietIf(boolean condition) {
        return new RaisedDoubt(topic, family, text, otherReading, condition);
    }
}
