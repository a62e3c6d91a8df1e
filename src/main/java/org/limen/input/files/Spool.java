package org.limen.input.files;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes set aside to be read later: in memory while they are few, then in a private temporary file. */
public final class Spool extends OutputStream {

    private static final int BUFFER_BYTES = 1 << 16;

    private final int mostInMemory;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long size;

    /** Starts a spool that keeps little in memory. */
    public Spool() {
        this(BUFFER_BYTES);
    }

    /** Starts a spool that keeps up to about so many bytes in memory. */
    public Spool(int mostInMemory) {
        this.mostInMemory = mostInMemory;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pending.write(bytes, offset, length);
        size += length;
        if (pending.size() >= mostInMemory) {
            spill();
        }
    }

    /** Drops what was written so far, and returns this spool. */
    public Spool fromStart() throws IOException {
        close();
        file = null;
        pending.reset();
        size = 0;
        return this;
    }

    /** Tells whether nothing was written. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Reads what was written. Nothing more may be written, and closing the spool closes the stream. */
    public InputStream read() throws IOException {
        return file == null
                ? new ByteArrayInputStream(pending.toByteArray())
                : new BufferedInputStream(Channels.newInputStream(spill().position(0)), BUFFER_BYTES);
    }

    private FileChannel spill() throws IOException {
        if (file == null) {
            // Where the system allows, such a file loses its name at once, so not even a kill leaves it behind.
            file = FileChannel.open(
                    Files.createTempFile("limen", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        pending.writeTo(Channels.newOutputStream(file));
        pending.reset();
        return file;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
