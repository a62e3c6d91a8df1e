package org.limen.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.io.files.Source;
import org.limen.io.files.WholeFile;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.text.Digest;

/**
 * Named access tokens in a file of lines {@code HASH NAME}. A token is 256 random bits, so a plain hash protects it.
 */
public final class TokenFile {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@'-]{0,79}");
    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) (.+)");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int BYTES = 32;

    private final Path file;

    /** Uses the given file. */
    public TokenFile(Path file) {
        this.file = file;
    }

    /** Makes a token for a name, stores its hash, and returns it. It cannot be shown again. */
    public String add(String name) throws IOException {
        BadValueException.require(
                NAME.matcher(name).matches(),
                Problem.quote(name) + " cannot go on a record; use up to 80 letters, digits and spaces");
        Map<String, String> names = Files.exists(file) ? names() : new LinkedHashMap<>();
        BadValueException.require(
                !names.containsValue(name),
                Problem.quote(name) + " has a token; delete that line of " + file + " to replace it");
        byte[] secret = new byte[BYTES];
        RANDOM.nextBytes(secret);
        String token = HexFormat.of().formatHex(secret);
        names.put(Digest.of(token.getBytes(UTF_8)), name);
        WholeFile.write(
                file,
                names.entrySet().stream()
                        .map(line -> line.getKey() + " " + line.getValue() + "\n")
                        .collect(joining())
                        .getBytes(UTF_8));
        return token;
    }

    /** Returns whose token this is. The file is read each time, so a deleted line takes effect at once. */
    Optional<String> holder(String token) {
        return Optional.ofNullable(names().get(Digest.of(token.getBytes(UTF_8))));
    }

    Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        List<String> lines = Source.of(file.toString()).text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = LINE.matcher(lines.get(i).strip());
            if (line.matches()) {
                names.put(line.group(1), line.group(2));
            } else if (!lines.get(i).isBlank()) {
                throw new ProblemException(
                        file.toString(), i + 1, "this is not a token's hash and name; add tokens with 'limen token'");
            }
        }
        return names;
    }
}
