package org.limen.input.files;

import java.io.IOException;
import java.io.OutputStream;

/** Bytes that are made as they are written, so that they need not all be in memory. */
@FunctionalInterface
public interface Streamed {
    /** Writes them, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
