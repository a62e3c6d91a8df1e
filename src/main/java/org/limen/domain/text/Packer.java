package org.limen.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes numbers and texts as few bytes, for an {@link Unpacker} to read in the same order. */
public final class Packer {
    /** Each byte of a number holds seven bits, and this one if more follow. */
    static final int MORE = 0x80;

    static final int BITS = 7;
    private byte[] bytes = new byte[256];
    private int size;

    /** Returns how many bytes there are, which is the place of whatever comes next. */
    public int size() {
        return size;
    }

    /** Returns the bytes so far, without copying them. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    /** Adds a number; a small one that is not negative takes one byte. */
    public Packer number(long value) {
        makeRoom(Long.BYTES + 2);
        long rest = value;
        for (; rest >>> BITS != 0; rest >>>= BITS) {
            bytes[size++] = (byte) (rest | MORE);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    /** Adds a yes or no. */
    public Packer flag(boolean value) {
        return number(value ? 1 : 0);
    }

    /** Adds a text. */
    public Packer text(String value) {
        return block(ByteBuffer.wrap(value.getBytes(UTF_8)));
    }

    /** Adds some texts. */
    public Packer texts(Collection<String> values) {
        return list(values, this::text);
    }

    /** Adds a text that may be missing. */
    public Packer textOrNull(@Nullable String value) {
        return value == null ? flag(false) : flag(true).text(value);
    }

    /** Adds some bytes. */
    public Packer block(ByteBuffer content) {
        int length = content.remaining();
        number(length).makeRoom(length);
        content.duplicate().get(bytes, size, length);
        size += length;
        return this;
    }

    /** Adds many numbers in a form that is read at once. */
    public Packer integers(IntBuffer values) {
        int length = values.remaining() * Integer.BYTES;
        number(length).makeRoom(length);
        ByteBuffer.wrap(bytes, size, length).asIntBuffer().put(values.duplicate());
        size += length;
        return this;
    }

    /** Adds how many items there are, and then each. */
    public <T> Packer list(Collection<T> items, Consumer<T> each) {
        number(items.size());
        items.forEach(each);
        return this;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more + size / 8, size + size / 2));
        }
    }
}
