package org.limen.app.documents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.limen.output.certificate.pdf.SealCheck;
import org.limen.register.Register;

/**
 * Whether a file is a genuine document that is in force.
 *
 * @param valid whether nothing that could be checked speaks against it, and something speaks for it
 * @param document what the register says of it, if one was given and has it
 */
public record Authenticity(
        boolean valid,
        String verdict,
        String message,
        @JsonUnwrapped SealCheck seal,
        @Nullable DocumentStatus document) {
    /** Checks a file's seal alone. */
    public static Authenticity of(byte[] file) {
        SealCheck seal = SealCheck.of(file);
        return switch (seal.seal()) {
            case VALID ->
                new Authenticity(
                        true,
                        "sealed",
                        "the file is as it was sealed. Compare the fingerprint with the one that the authority"
                                + " publishes. Only its public page or --register shows whether it is still in force",
                        seal,
                        null);
            case BROKEN ->
                new Authenticity(
                        false, "altered", "the file was changed after it was sealed, or is no PDF", seal, null);
            case NONE ->
                new Authenticity(
                        false,
                        "unsealed",
                        "the file has no seal, so nothing shows that it is genuine; check it with --register",
                        seal,
                        null);
        };
    }

    /** Checks a file against the register that issued it. */
    public static Authenticity of(byte[] file, Register register, Clock clock) {
        SealCheck seal = SealCheck.of(file);
        DocumentStatus status =
                new DocumentService(register, clock).byFile(file).orElse(null);
        if (status == null) {
            return new Authenticity(
                    false,
                    "altered",
                    "this register issued no such file: it was changed, or comes from elsewhere",
                    seal,
                    null);
        }
        String message = status.kind().replace('-', ' ') + " " + status.number() + " is genuine"
                + switch (status.status()) {
                    case IN_FORCE -> " and in force";
                    case EXPIRED ->
                        ", but its last day was "
                                + requireNonNull(status.goods()).expires();
                    case WITHDRAWN -> ", but was withdrawn on " + status.since();
                    case REPLACED ->
                        ", but was withdrawn on " + status.since() + " and replaced by " + status.replacedBy();
                };
        return new Authenticity(status.holds(), status.status().toString(), message, seal, status);
    }
}
