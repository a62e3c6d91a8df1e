package org.limen.app.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Names;
import org.limen.input.files.Source;
import org.limen.input.files.WholeFile;
import org.limen.problem.ProblemException;

/**
 * Access tokens in a file of lines {@code HASH:ROLE NAME}. A line without a role is an officer's, as in the first
 * release. A token is 256 random bits, so a plain hash protects it.
 */
public final class TokenFile {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._@'-]{0,79}");
    private static final Pattern LINE =
            Pattern.compile("([0-9a-f]{64})(?::(submitter|officer|supervisor|auditor))? (.+)");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int BYTES = 32;

    private final Path file;

    /** Uses the given file. */
    public TokenFile(Path file) {
        this.file = file;
    }

    /** Makes a token for a name, stores its hash, and returns it. It cannot be shown again. */
    public String add(String name, DeskRole role) throws IOException {
        require(NAME.matcher(name).matches(), "desk.badUserName", name);
        Map<String, Caller> holders = Files.exists(file) ? holders() : new LinkedHashMap<>();
        require(
                holders.values().stream().noneMatch(holder -> Names.same(holder.name(), name)),
                "desk.userHasToken",
                name,
                file);
        String token = secret();
        holders.put(hash(token), new Caller(name, role, true));
        WholeFile.write(
                file,
                holders.entrySet().stream()
                        .map(line -> line.getKey() + ":" + line.getValue().role() + " "
                                + line.getValue().name() + "\n")
                        .collect(joining())
                        .getBytes(UTF_8));
        return token;
    }

    /**
     * Returns each holder by their token's hash. The file is read each time, so a deleted line takes effect at once.
     */
    public Map<String, Caller> holders() {
        Map<String, Caller> holders = new LinkedHashMap<>();
        List<String> lines = Source.of(file.toString()).text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = LINE.matcher(lines.get(i).strip());
            if (line.matches()) {
                holders.put(
                        line.group(1),
                        new Caller(
                                line.group(3),
                                line.group(2) == null
                                        ? DeskRole.OFFICER
                                        : Names.constant(DeskRole.class, line.group(2)),
                                true));
            } else if (!lines.get(i).isBlank()) {
                throw new ProblemException(file.toString(), i + 1, message("desk.badTokenLine"));
            }
        }
        return holders;
    }

    /** Returns a text that cannot be guessed. */
    public static String secret() {
        byte[] secret = new byte[BYTES];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    static String hash(String token) {
        return Digest.of(token.getBytes(UTF_8));
    }
}
