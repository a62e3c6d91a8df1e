package org.limen.input.files;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** A named input that can be read any number of times. */
public final class Source {

    /** The size from which a file is not held in memory, nor hashed each time. */
    public static final int LARGE_BYTES = 4 << 20;

    private final String name;
    private final @Nullable Path path;
    private final Opener content;
    private final @Nullable String fixedDigest;
    private final Supplier<String> digest = Memo.once(this::currentDigest);

    /** Gives some bytes from their start. */
    @FunctionalInterface
    public interface Opener {
        /** Opens them once more. */
        InputStream open() throws IOException;
    }

    private Source(String name, @Nullable Path path, Opener content) {
        this(name, path, content, null);
    }

    private Source(String name, @Nullable Path path, Opener content, @Nullable String fixedDigest) {
        this.fixedDigest = fixedDigest;
        this.name = name;
        this.path = path;
        this.content = content;
    }

    /** Takes bytes that are already in memory; they must not change afterwards. */
    public static Source of(String name, byte[] content) {
        return new Source(name, null, () -> new ByteArrayInputStream(content));
    }

    /** Takes bytes that are made whenever they are read, as by unpacking. */
    public static Source opening(String name, Opener content) {
        return new Source(name, null, content);
    }

    /** Takes a large file that can never change, whose SHA-256 is known. */
    public static Source stored(String name, String digest, Opener content) {
        return new Source(name, null, content, digest);
    }

    /** Takes a file, or standard input for {@code -}. What can be read only once is first copied aside. */
    public static Source of(String name) {
        try {
            if (name.equals("-")) {
                return copy("standard input", System.in);
            }
            if (ShippedFiles.holds(name)) {
                return ShippedFiles.open(name);
            }
            Path path = Path.of(name);
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new ProblemException(name, 0, message("files.isAFolder"));
            }
            if (attributes.isRegularFile()) {
                return new Source(name, path, () -> Files.newInputStream(path));
            }
            try (InputStream in = Files.newInputStream(path)) {
                return copy(name, in);
            }
        } catch (IOException e) {
            throw ProblemException.of(name, e);
        } catch (InvalidPathException e) {
            throw new ProblemException(name, 0, message("files.unusableName"));
        }
    }

    private static Source copy(String name, InputStream in) throws IOException {
        Path copy = TemporaryFiles.create();
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return new Source(name, copy, () -> Files.newInputStream(copy));
    }

    /** Returns the name by which messages call this input. */
    public String name() {
        return name;
    }

    /** Returns a name without its folders, by which decisions cite a file. */
    public static String shortName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** A file with a source's bytes, which is deleted on closing if it was made for the purpose. */
    public record OnDisk(Path path, boolean temporary) implements AutoCloseable {
        @Override
        public void close() {
            if (temporary) {
                TemporaryFiles.delete(path);
            }
        }
    }

    /** Returns the bytes as a file, for a library that needs one. */
    public OnDisk onDisk() throws IOException {
        return path != null ? new OnDisk(path, false) : new OnDisk(requireNonNull(copy(name, open()).path), true);
    }

    /** Opens the bytes from their start. */
    public InputStream open() throws IOException {
        return content.open();
    }

    /** Returns the SHA-256 of the bytes as they were when it was first asked for. */
    public String digest() {
        return digest.get();
    }

    /** Refuses bytes that are no longer those that {@link #digest} was first asked of. */
    public void requireUnchanged() {
        if (!digest().equals(currentDigest())) {
            throw changed();
        }
    }

    /** Returns the problem that it was changed under a reader's hands. */
    public ProblemException changed() {
        return new ProblemException(name, 0, message("files.changedWhileRead"));
    }

    /** Tells whether it is too large to hold in memory lightly. */
    public boolean isLarge() {
        return fixedDigest != null || (path != null && path.toFile().length() >= LARGE_BYTES);
    }

    /** Reads the bytes once more, and returns their SHA-256. */
    public String readDigest() {
        MessageDigest sha256 = DigestUtils.getSha256Digest();
        try (InputStream in = open()) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha256));
        } catch (IOException e) {
            throw ProblemException.of(name, e);
        }
        return HexFormat.of().formatHex(sha256.digest());
    }

    /** Returns the same bytes under another name. */
    public Source named(String other) {
        return new Source(other, path, content, fixedDigest);
    }

    /** Returns the first bytes, at most the given number. */
    public byte[] head(int most) {
        try (InputStream in = open()) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw ProblemException.of(name, e);
        }
    }

    /** Tells whether the bytes end with a line break, in any encoding. */
    public boolean endsWithALineBreak() {
        int last = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream in = open()) {
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                for (int i = 0; i < length; i++) {
                    last = block[i] == 0 ? last : block[i];
                }
            }
        } catch (IOException e) {
            throw ProblemException.of(name, e);
        }
        return last == '\n' || last == '\r';
    }

    /** Returns all the bytes, or refuses an input of more than the given size. */
    public byte[] bytes(int mostMebibytes, Message cure) {
        byte[] bytes = head((mostMebibytes << 20) + 1);
        if (bytes.length > mostMebibytes << 20) {
            throw new ProblemException(name, 0, message("files.tooLarge", mostMebibytes, cure));
        }
        return bytes;
    }

    /** Opens the text, without any byte-order mark. */
    public Reader reader(Charset charset) throws IOException {
        InputStream in = open();
        try {
            return withoutMark(new InputStreamReader(in, charset.newDecoder()));
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Skips a byte-order mark at the start of a text. */
    public static Reader withoutMark(Reader text) throws IOException {
        PushbackReader reader = new PushbackReader(text);
        int first = reader.read();
        if (first >= 0 && first != '\uFEFF') {
            reader.unread(first);
        }
        return reader;
    }

    /** Returns the whole of a small text file, with its line ends as {@code \n}. */
    public String text() {
        Source small = of(name, bytes(16, message("files.checkTheFile")));
        try (Reader reader = small.reader(Encodings.detect(small))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw Encodings.failure(this, e);
        }
    }

    /** Returns {@link #text} for a file whose names are printed on documents, and so must not be guessed at. */
    public String certainText() {
        String text = text();
        if (Encodings.isAGuess(this)) {
            throw new ProblemException(name, 0, message("files.codePageUnknown"));
        }
        return text;
    }

    private String currentDigest() {
        if (fixedDigest != null) {
            return fixedDigest;
        }
        return path != null && isLarge() ? FileDigests.of(path, this::readDigest) : readDigest();
    }
}
