package org.limen.problem;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that Limen says: a problem, a note, a doubt or a step of a calculation. It is a key with arguments, and
 * gets its words, and those of its cure, from {@link Phrases} where it is shown. Internal.
 *
 * <p>Two messages are equal if their English is, since JSON and the register hold a message as its English.
 */
public final class Message {

    /** Says nothing. */
    public static final Message NONE = verbatim("");

    private final String key;
    private final List<Object> arguments;
    private @Nullable String english;

    private Message(String key, List<Object> arguments) {
        this.key = key;
        this.arguments = arguments;
    }

    /** Makes a message. An argument that is not a message itself is kept as its text. */
    public static Message message(String key, @Nullable Object... arguments) {
        List<Object> kept = new ArrayList<>(arguments.length);
        for (Object argument : arguments) {
            kept.add(argument instanceof Message ? argument : String.valueOf(argument));
        }
        return new Message(key, List.copyOf(kept));
    }

    /** Passes on words that are not Limen's own, or not any more: a pack's, a library's, or those of a stored run. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Message verbatim(@Nullable String text) {
        return message("text.verbatim", text);
    }

    /** Joins some items by a phrase for two of them, such as {@code text.and}. Halving keeps a long list shallow. */
    public static Message joined(String key, List<?> items) {
        int half = items.size() / 2;
        if (half > 0) {
            return message(key, joined(key, items.subList(0, half)), joined(key, items.subList(half, items.size())));
        }
        return items.isEmpty() ? NONE : message("text.verbatim", items.get(0));
    }

    /** Returns what a failure says: its message if it is Limen's own, or else its words as they are. */
    public static Message of(Throwable failure) {
        if (failure instanceof ProblemException stop) {
            return joined(
                    "text.lines",
                    stop.problems().stream().map(Problem::withPlace).toList());
        }
        return failure instanceof MessageException own ? own.reason() : verbatim(failure.getMessage());
    }

    /** Returns the key of its phrase. The phrase of its cure, if it has one, has this key and {@code .cure}. */
    public String key() {
        return key;
    }

    /** Returns what fills the phrases: texts and other messages. */
    public List<Object> arguments() {
        return arguments;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns it in English, with its cure as the command line gives it. */
    @JsonValue
    @Override
    public String toString() {
        if (english == null) {
            english = Phrases.ENGLISH.say(this);
        }
        return english;
    }
}
