package org.limen.app.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells who sends a request: a program by its token, a browser by the cookie that it got at signing in. */
public final class Sessions {
    private static final String COOKIE = "limen-session";
    private static final Duration LONGEST = Duration.ofHours(12);
    private final @Nullable TokenFile tokens;
    private final Clock clock;
    private final Map<String, OpenSession> open = new ConcurrentHashMap<>();

    /** A session holds its token's hash, so that it ends when the token is revoked. */
    private record OpenSession(String tokenHash, Instant ends) {}

    /** Without tokens, whoever reaches the desk is its supervisor. */
    public Sessions(@Nullable TokenFile tokens, Clock clock) {
        this.tokens = tokens;
        this.clock = clock;
    }

    /** Returns who sends a request, if they are known. */
    public Optional<Caller> caller(Context request) {
        if (tokens == null) {
            return Optional.of(new Caller(System.getProperty("user.name"), DeskRole.SUPERVISOR, false));
        }
        String authorization = request.header("Authorization");
        Optional<String> hash = authorization != null
                ? Optional.of(TokenFile.hash(token(authorization)))
                : Optional.ofNullable(request.cookie(COOKIE))
                        .map(open::get)
                        .filter(session -> clock.instant().isBefore(session.ends))
                        .map(OpenSession::tokenHash);
        return hash.map(tokens.holders()::get);
    }

    /** Starts a session for a token's holder. */
    public void signIn(Context request, String token) {
        String hash = TokenFile.hash(token);
        if (tokens != null && !tokens.holders().containsKey(hash)) {
            throw new RefusedRequestException(HttpStatus.UNAUTHORIZED, message("desk.unknownToken"));
        }
        signOut(request);
        open.values().removeIf(session -> !clock.instant().isBefore(session.ends));
        String id = TokenFile.secret();
        open.put(id, new OpenSession(hash, clock.instant().plus(LONGEST)));
        boolean isEncrypted = String.valueOf(request.header("Origin")).startsWith("https:");
        request.header(
                "Set-Cookie", COOKIE + "=" + id + "; Path=/; HttpOnly; SameSite=Lax" + (isEncrypted ? "; Secure" : ""));
    }

    /** Ends the session, on the server too. */
    public void signOut(Context request) {
        Optional.ofNullable(request.cookie(COOKIE)).ifPresent(open::remove);
        request.header("Set-Cookie", COOKIE + "=; Path=/; Max-Age=0");
    }

    /** A token is sent as a bearer token, or as the password of basic authentication. */
    private static String token(String authorization) {
        String[] parts = authorization.split(" ", 2);
        if (parts.length < 2 || !parts[0].equalsIgnoreCase("Basic")) {
            return parts.length < 2 ? "" : parts[1].strip();
        }
        try {
            String pair = new String(Base64.getDecoder().decode(parts[1].strip()), UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
