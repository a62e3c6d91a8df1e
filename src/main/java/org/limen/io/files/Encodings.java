package org.limen.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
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
import org.limen.problem.ProblemException;

/** Tells a text's encoding from its bytes. */
public final class Encodings {

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LOWEST_HAN_BYTE = 0xA1;

    private Encodings() {}

    /** Returns UTF-8, UTF-16 or UTF-32 where the bytes show it, else GB18030 or Windows-1252. */
    public static Charset detect(Source source) {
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
        try {
            if (start.startsWith("efbbbf") || decodes(source, UTF_8)) {
                return UTF_8;
            }
            Charset chinese = Charset.forName("GB18030");
            boolean mayBeChinese = decodes(source, chinese) && looksChinese(source);
            if (!mayBeChinese) {
                refuseDamagedUtf8(source);
            }
            return mayBeChinese ? chinese : Charset.forName("windows-1252");
        } catch (IOException e) {
            throw ProblemException.of(source.name(), e);
        }
    }

    /** Reports a failure to read a text in the user's terms. */
    public static ProblemException failure(Source source, IOException cause) {
        return cause instanceof CharacterCodingException
                ? new ProblemException(
                        source.name(),
                        0,
                        "this is not text in an encoding that Limen can tell;"
                                + " save it as UTF-8, or name a table's encoding with --encoding")
                : ProblemException.of(source.name(), cause);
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
            throw new ProblemException(
                    source.name(),
                    firstDamaged,
                    "this line is not UTF-8, though others are; retype it, or name the encoding with --encoding");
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
    private static boolean looksChinese(Source source) throws IOException {
        long balance = 0;
        try (InputStream in = new BufferedInputStream(source.open())) {
            for (int lead = in.read(); lead >= 0; lead = in.read()) {
                if (lead > Byte.MAX_VALUE) {
                    int trail = in.read();
                    balance += trail >= LOWEST_HAN_BYTE || (trail >= '0' && trail <= '9') ? 1 : -1;
                }
            }
        }
        return balance > 0;
    }
}
