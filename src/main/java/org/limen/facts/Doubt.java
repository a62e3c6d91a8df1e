package org.limen.facts;

import org.limen.problem.Message;

/**
 * Something that the rows leave open about a result, a sample or a lot. It is supplied after its subject, once every
 * reading has been put to the rules.
 *
 * <p>A {@link Verdict} on a doubt takes the place of its subject's verdict and actions. A {@link Warning} lets them
 * stand. A decisive doubt that gets neither is a problem.
 */
public final class Doubt extends Subject {
    private final Subject subject;
    private final DoubtKind kind;
    private final boolean decisive;
    private final boolean waived;
    private final Message text;
    private final Message otherReading;

    /** Internal. */
    public Doubt(
            Subject subject, DoubtKind kind, boolean decisive, boolean waived, Message text, Message otherReading) {
        super(subject.context());
        this.subject = subject;
        this.kind = kind;
        this.decisive = decisive;
        this.waived = waived;
        this.text = text;
        this.otherReading = otherReading;
    }

    /** Returns the result, sample or lot whose decision it bears on. */
    public Subject getSubject() {
        return subject;
    }

    /** Tells whether the subject is a result. */
    public boolean isAboutResult() {
        return subject instanceof Result;
    }

    /** Returns what kind of doubt it is. */
    public DoubtKind getKind() {
        return kind;
    }

    /** Tells whether the readings lead to different decisions on the subject. */
    public boolean isDecisive() {
        return decisive;
    }

    /** Tells whether the parameter {@code waivedDoubts} lists its kind. */
    public boolean isWaived() {
        return waived;
    }

    /** Returns what is open, with the cure. */
    public String getText() {
        return text.toString();
    }

    /** Returns the other reading in a few words, or empty where there is none. */
    public String getOtherReading() {
        return otherReading.toString();
    }

    /** Internal. */
    public Message question() {
        return text;
    }

    /** Internal. */
    public Message alternative() {
        return otherReading;
    }
}
