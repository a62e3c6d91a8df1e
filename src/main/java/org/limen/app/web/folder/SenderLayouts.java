package org.limen.app.web.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limen.app.web.access.Caller;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.input.files.Source;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;

/** How each sender's files are read. A layout is a record, and the latest under a sender's name holds. */
public final class SenderLayouts {
    private static final String LAYOUT = "layout";
    private static final String ALIASES = "aliases";
    private final Register register;
    private final Clock clock;

    /**
     * One sender's layout.
     *
     * @param aliases what the sender's own names stand for, each as {@code substance:NAME=KNOWN}
     */
    public record SavedLayout(Source file, List<String> aliases) {}

    /** Keeps them in one register. */
    public SenderLayouts(Register register, Clock clock) {
        this.register = register;
        this.clock = clock;
    }

    /** Returns the senders whose layouts someone may use; a submitter has only that of their own name. */
    public List<String> senders(Caller caller) {
        return latest().keySet().stream().filter(caller::maySee).toList();
    }

    /** Returns a sender's layout. */
    public SavedLayout of(String sender, Caller caller) {
        RegisterRecord record = latest().get(sender);
        if (record == null || !caller.maySee(sender)) {
            throw RefusedRequestException.notFound(message("desk.noLayout", sender));
        }
        return new SavedLayout(
                register.file(record, record.fileHashes().keySet().iterator().next()),
                record.attribute(ALIASES).lines().toList());
    }

    /** Saves a layout, unless it is the sender's already. */
    public void save(String sender, String layout, List<String> aliases, String user) {
        require(sender.matches("[\\p{L}\\p{N}][-\\p{L}\\p{N} ._&'()]{0,79}"), "desk.badLayoutName", sender);
        Source file = Source.of(sender + ".yaml", layout.getBytes(UTF_8));
        RegisterRecord earlier = latest().get(sender);
        if (earlier == null
                || !earlier.attribute(ALIASES).lines().toList().equals(aliases)
                || !earlier.fileHashes().containsValue(file.digest())) {
            new RegisterWriter(register, user, clock)
                    .keep(LAYOUT, sender, Map.of(ALIASES, String.join("\n", aliases)), file);
        }
    }

    private Map<String, RegisterRecord> latest() {
        Map<String, RegisterRecord> latest = new TreeMap<>();
        register.numbersOf(LAYOUT).stream()
                .map(register::get)
                .forEach(record -> latest.put(record.about().subject(), record));
        return latest;
    }
}
