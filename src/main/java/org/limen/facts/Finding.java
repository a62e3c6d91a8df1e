package org.limen.facts;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a rule concludes about a subject. */
public abstract sealed class Finding
        permits Classification, Verdict, Action, Warning, Label, Conformity, CheckFinding, Expiry {

    private final Subject subject;
    private final String message;
    private Map<String, Object> values = Map.of();

    Finding(Subject subject, String message) {
        this.subject = requireNonNull(subject);
        this.message = requireNonNull(message);
    }

    /** Returns what the finding is about. */
    public Subject getSubject() {
        return subject;
    }

    /** Returns the key of the finding's text in the pack's message files, or empty. */
    public String getMessage() {
        return message;
    }

    /** Gives the message a value for {@code {name}}, and returns this finding. */
    public Finding with(String name, Object value) {
        values = new HashMap<>(values);
        values.put(name, value);
        return this;
    }

    /** Internal. */
    public @Nullable Object value(String name) {
        return values.get(name);
    }
}
