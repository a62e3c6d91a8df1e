package org.limen.facts;

/** A code that the output carries for a result, such as EFSA's evaluation code. */
public final class Label extends Finding {

    private final String name;
    private final String value;

    /** Sets one of the labels that the pack declares. */
    public Label(Subject subject, String name, String value) {
        super(subject, "");
        this.name = name;
        this.value = value;
    }

    /** Returns the label's name. */
    public String getName() {
        return name;
    }

    /** Returns the label's value. */
    public String getValue() {
        return value;
    }
}
