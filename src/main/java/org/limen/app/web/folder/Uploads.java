package org.limen.app.web.folder;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.app.web.access.TokenFile;
import org.limen.input.files.Source;
import org.limen.input.files.TemporaryFiles;

/** Files that wait for their sender to confirm. They are in no register, and are deleted once they are old. */
public final class Uploads implements AutoCloseable {
    private static final Duration LONGEST = Duration.ofHours(4);
    private static final int MOST_FOR_ONE_SENDER = 20;
    private final Clock clock;
    private final Map<String, HeldUpload> held = new LinkedHashMap<>();

    private record HeldUpload(String sender, String name, Path file, Instant ends) {}

    /** Starts with none. */
    public Uploads(Clock clock) {
        this.clock = clock;
    }

    /** Keeps a file, and returns the name by which its sender gets it back. */
    public String hold(Source file, String sender) {
        Path copy;
        try (InputStream in = file.open()) {
            copy = TemporaryFiles.create();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return add(new HeldUpload(sender, file.name(), copy, clock.instant().plus(LONGEST)));
    }

    /** Returns a file to its sender. */
    public synchronized Source get(String id, String sender) {
        dropOld();
        HeldUpload upload = held.get(id);
        if (upload == null || !upload.sender.equals(sender)) {
            throw RefusedRequestException.notFound(message("desk.uploadGone"));
        }
        return Source.of(upload.file.toString()).named(upload.name);
    }

    @Override
    public synchronized void close() {
        List.copyOf(held.keySet()).forEach(this::drop);
    }

    private synchronized String add(HeldUpload upload) {
        List<String> own = held.entrySet().stream()
                .filter(entry -> entry.getValue().sender.equals(upload.sender))
                .map(Map.Entry::getKey)
                .toList();
        if (own.size() >= MOST_FOR_ONE_SENDER) {
            drop(own.get(0));
        }
        dropOld();
        String id = TokenFile.secret();
        held.put(id, upload);
        return id;
    }

    private void dropOld() {
        held.entrySet().stream()
                .filter(entry -> entry.getValue().ends.isBefore(clock.instant()))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::drop);
    }

    private void drop(String id) {
        TemporaryFiles.delete(requireNonNull(held.remove(id)).file);
    }
}
