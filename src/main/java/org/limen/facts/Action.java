package org.limen.facts;

/** What is to be done. Of several actions on one subject, the most severe holds. */
public final class Action extends Finding {

    private final String name;

    /** Orders one of the actions that the pack declares. */
    public Action(Subject subject, String name) {
        this(subject, name, "");
    }

    /** Orders an action with a statement of its own. */
    public Action(Subject subject, String name, String message) {
        super(subject, message);
        this.name = name;
    }

    /** Returns the action's name. */
    public String getName() {
        return name;
    }
}
