package org.limen.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.problem.ProblemException;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a text's encoding from its bytes. */
public final class Encodings {

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LOWEST_HAN_BYTE = 0xA1;

    private Encodings() {}

    /** Returns UTF-8, UTF-16 or UTF-32 where the bytes show it, else the likeliest code page. */
    public static Charset detect(Source source) {
        try {
            Charset unicode = unicode(source);
            return unicode != null ? unicode : codePage(source);
        } catch (IOException e) {
            throw ProblemException.of(source.name(), e);
        }
    }

    private static @Nullable Charset unicode(Source source) throws IOException {
        byte[] head = source.head(SAMPLE_BYTES);
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        long[] zeros = new long[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return start.startsWith("efbbbf") || decodes(source, UTF_8) ? UTF_8 : null;
    }

    /** Tells whether a text is in one of Unicode's encodings, which no hint from the user should override. */
    public static boolean isUnicode(Source source) {
        try {
            return unicode(source) != null;
        } catch (IOException | ProblemException damaged) {
            return false;
        }
    }

    /** Tells whether a text has words of another script in a code page, which a few words cannot identify. */
    static boolean isAGuess(Source source) {
        try {
            return unicode(source) == null && hasWordsBeyondAscii(linesBeyondAscii(source));
        } catch (IOException e) {
            throw ProblemException.of(source.name(), e);
        }
    }

    /** Reports a failure to read a text in the user's terms. */
    public static ProblemException failure(Source source, IOException cause) {
        return cause instanceof CharacterCodingException
                ? new ProblemException(source.name(), 0, message("files.unknownEncoding"))
                : ProblemException.of(source.name(), cause);
    }

    /**
     * The detector needs whole words in another script. In Western text it meets only an accent here and there, and
     * would take those for any script at all.
     */
    private static Charset codePage(Source source) throws IOException {
        byte[] lines = linesBeyondAscii(source);
        Charset detected = hasWordsBeyondAscii(lines) ? askDetector(lines) : null;
        boolean fits = detected != null && decodes(source, detected);
        if (detected != null && fits && detected.newEncoder().maxBytesPerChar() > 1) {
            return detected;
        }
        Charset chinese = Charset.forName("GB18030");
        if (decodes(source, chinese) && looksChinese(lines)) {
            return chinese;
        }
        refuseDamagedUtf8(source);
        return detected != null && fits ? detected : Charset.forName("windows-1252");
    }

    private static @Nullable Charset askDetector(byte[] text) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(text);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || name.startsWith("UTF")) {
            return null;
        }
        // The files of Windows, whose code pages extend these standards, are far likelier than any others.
        String usual = Map.of(
                        "SHIFT_JIS",
                        "windows-31j",
                        "EUC-KR",
                        "x-windows-949",
                        "BIG5",
                        "x-windows-950",
                        "MACCYRILLIC",
                        "windows-1251")
                .getOrDefault(name, name);
        return Charset.isSupported(usual) ? Charset.forName(usual) : null;
    }

    /** Returns a sample of the lines that tell anything, wherever in the file they stand. */
    private static byte[] linesBeyondAscii(Source source) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        boolean telling = false;
        try (InputStream in = new BufferedInputStream(source.open())) {
            for (int next = in.read(); next >= 0 && sample.size() < SAMPLE_BYTES; next = in.read()) {
                line.write(next);
                telling |= next > Byte.MAX_VALUE;
                if (next == '\n' || line.size() >= SAMPLE_BYTES) {
                    if (telling) {
                        line.writeTo(sample);
                    }
                    line.reset();
                    telling = false;
                }
            }
        }
        line.writeTo(sample);
        return sample.toByteArray();
    }

    private static boolean hasWordsBeyondAscii(byte[] text) {
        long balance = 0;
        for (int i = 0; i < text.length; i++) {
            if (text[i] < 0) {
                balance += (i > 0 && text[i - 1] < 0) || (i + 1 < text.length && text[i + 1] < 0) ? 1 : -1;
            }
        }
        return balance > 0;
    }

    /** UTF-8 with a stray byte would read as Windows-1252 without complaint, and every accent would be garbled. */
    private static void refuseDamagedUtf8(Source source) throws IOException {
        long balance = 0;
        int firstDamaged = 0;
        try (LineNumberReader text = new LineNumberReader(new InputStreamReader(source.open(), UTF_8))) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                if (c == '\uFFFD') {
                    balance--;
                    firstDamaged = firstDamaged == 0 ? text.getLineNumber() + 1 : firstDamaged;
                } else if (c > Byte.MAX_VALUE) {
                    balance++;
                }
            }
        }
        if (balance >= 0) {
            throw new ProblemException(source.name(), firstDamaged, message("files.mixedEncodings"));
        }
    }

    private static boolean decodes(Source source, Charset charset) throws IOException {
        try (Reader reader = source.reader(charset)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /**
     * Western text such as "µg" is valid GB18030 too, but there a high byte stands next to a plain letter. Common
     * Chinese characters are two high bytes, and rarer signs are four bytes with digits in them.
     */
    private static boolean looksChinese(byte[] text) {
        long balance = 0;
        ByteArrayInputStream in = new ByteArrayInputStream(text);
        for (int lead = in.read(); lead >= 0; lead = in.read()) {
            if (lead > Byte.MAX_VALUE) {
                int trail = in.read();
                balance += trail >= LOWEST_HAN_BYTE || (trail >= '0' && trail <= '9') ? 1 : -1;
            }
        }
        return balance > 0;
    }
}
