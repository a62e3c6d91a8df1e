package org.limen.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentRequest;
import org.limen.output.OutputFormat;
import org.limen.output.certificate.Authority;
import picocli.CommandLine.Option;

/** The options that say who issues a certificate or notice. */
final class DocumentOptions {
    @Option(names = "--authority", paramLabel = "FILE", order = 34)
    private @Nullable Path authority;

    @Option(names = "--by", paramLabel = "NAME", order = 35)
    private String authorisedBy = "";

    boolean areGiven() {
        return authority != null || !authorisedBy.isEmpty();
    }

    DocumentRequest request(String languages, String reason, OutputFormat format, OutputOptions output) {
        if (authority != null) {
            output.protect(authority);
        }
        return new DocumentRequest(
                authority == null ? Authority.NONE : Authority.read(authority),
                languages,
                authorisedBy,
                reason,
                format == OutputFormat.PDF);
    }

    /** Says what a PDF lacks that a border post would look for. */
    static void noteWhatIsMissing(DocumentRequest request, boolean isRecorded, Terminal terminal) {
        if (request.needsPdf() && request.authority().keystore() == null) {
            terminal.say("note: the document is unsealed; to seal it, name a keystore in authority.yaml");
        }
        if (request.needsPdf() && isRecorded && request.authority().verifyAt().isEmpty()) {
            terminal.say("note: its address is only a path; name the desk's public address under verifyAt in"
                    + " authority.yaml");
        }
    }
}
