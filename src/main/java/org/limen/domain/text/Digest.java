package org.limen.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** A SHA-256 over a sequence of parts. Each part's length is hashed too, so no two sequences run together. */
public final class Digest {

    private final MessageDigest sha256 = DigestUtils.getSha256Digest();

    /** Returns the plain SHA-256 of some bytes in hexadecimal, as {@code sha256sum} prints it. */
    public static String of(byte[] bytes) {
        return DigestUtils.sha256Hex(bytes);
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
}
