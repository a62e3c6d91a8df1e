package org.limen.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote, in the same order. */
public final class Unpacker {
    private final byte[] bytes;
    private int place;

    /** Starts at a buffer's position. */
    public Unpacker(ByteBuffer packed) {
        this(packed, packed.position());
    }

    /** Starts at a place in a buffer. */
    public Unpacker(ByteBuffer packed, int start) {
        this.bytes = packed.array();
        this.place = packed.arrayOffset() + start;
    }

    /** Reads a number. */
    public long number() {
        long value = 0;
        for (int shift = 0; ; shift += Packer.BITS) {
            byte next = bytes[place++];
            value |= (long) (next & (Packer.MORE - 1)) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Reads a number that is an {@code int}. */
    public int integer() {
        return (int) number();
    }

    /** Reads a yes or no. */
    public boolean flag() {
        return number() != 0;
    }

    /** Reads a text. */
    public String text() {
        int length = integer();
        place += length;
        return length == 0 ? "" : new String(bytes, place - length, length, UTF_8);
    }

    /** Reads some texts. */
    public List<String> texts() {
        return list(this::text);
    }

    /** Reads a text that may be missing. */
    public @Nullable String textOrNull() {
        return flag() ? text() : null;
    }

    /** Reads some bytes, without copying them. */
    public ByteBuffer block() {
        int length = integer();
        place += length;
        return ByteBuffer.wrap(bytes, place - length, length).slice();
    }

    /** Reads many numbers, without copying them. */
    public IntBuffer integers() {
        return block().asIntBuffer();
    }

    /** Reads how many items there are, and then each. */
    public <T> List<T> list(Supplier<T> each) {
        int count = integer();
        List<T> items = count == 0 ? List.of() : new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(each.get());
        }
        return items;
    }
}
