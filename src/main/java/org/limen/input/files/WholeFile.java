package org.limen.input.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears under its name complete, or not at all. */
public final class WholeFile implements Closeable {

    private final Path target;
    private final Path partial;
    private final FileChannel channel;

    /** Starts writing beside the target, which is not touched until {@link #commit}. */
    public WholeFile(Path target) throws IOException {
        this.target = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        this.partial = this.target.resolveSibling(
                ".limen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial");
        this.channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        TemporaryFiles.deleteAtExit(partial);
        if (Files.exists(target) && Files.getFileAttributeView(partial, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
        }
    }

    /** Writes a small file in one go. */
    public static void write(Path target, byte[] content) throws IOException {
        try (WholeFile file = new WholeFile(target)) {
            file.fromStart().write(content);
            file.commit();
        }
    }

    /** Drops what was written so far, and returns an unbuffered stream that must not be closed. */
    public OutputStream fromStart() throws IOException {
        return Channels.newOutputStream(channel.truncate(0));
    }

    /** Gives the file its name. */
    public void commit() throws IOException {
        channel.force(false);
        channel.close();
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        TemporaryFiles.delete(partial);
    }
}
