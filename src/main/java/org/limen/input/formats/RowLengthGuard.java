package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** A reader that fails when one row runs on too long, before that row can fill the memory. */
final class RowLengthGuard extends FilterReader {

    private final Source source;
    private final int mostCharacters;
    private int line = 1;
    private long characters;

    RowLengthGuard(Source source, Charset charset, int mostCharacters) throws IOException {
        this(source, source.reader(charset), mostCharacters);
    }

    RowLengthGuard(Source source, Reader text, int mostCharacters) {
        super(text);
        this.source = source;
        this.mostCharacters = mostCharacters;
    }

    /** Notes that a row starts at a line. */
    void rowAt(int start) {
        line = start;
        characters = 0;
    }

    int line() {
        return line;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (characters > mostCharacters) {
            throw new ProblemException(source.name(), line, message("formats.rowTooLong", mostCharacters));
        }
        int count = super.read(buffer, offset, length);
        characters += count;
        return count;
    }
}
