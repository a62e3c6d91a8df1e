package org.limen.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 over a sequence of parts. Each part's length is hashed too, so no two sequences run together. */
public final class Digest {

    private final MessageDigest sha256 = sha256();

    /** Returns the plain SHA-256 of some bytes in hexadecimal, as {@code sha256sum} prints it. */
    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    /** Adds a part. */
    public Digest add(String part) {
        byte[] bytes = part.getBytes(UTF_8);
        sha256.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        sha256.update(bytes);
        return this;
    }

    /** Finishes the digest and returns it in hexadecimal. */
    public String hex() {
        return HexFormat.of().formatHex(sha256.digest());
    }

    /** Returns a plain SHA-256, for a stream. */
    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
