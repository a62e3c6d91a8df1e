package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.Authenticity;
import org.limen.app.documents.DocumentStatus;
import org.limen.output.certificate.pdf.SealCheck;
import org.limen.output.report.text.TerminalText;
import org.limen.register.Register;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen certificate}. */
@Command(name = "certificate", subcommands = CertificateCommand.VerifyFile.class)
final class CertificateCommand {
    private static final int MOST_MEBIBYTES = 64;

    @Command(name = "verify")
    static final class VerifyFile extends Subcommand {
        @Mixin
        private OutputOptions output;

        @Parameters(paramLabel = "FILE")
        private String file = "";

        @Option(names = "--register", paramLabel = "FILE")
        private @Nullable String location;

        @Override
        public Integer call() throws IOException {
            Authenticity verdict = check(output.read(file).bytes(MOST_MEBIBYTES, message("files.checkTheFile")));
            output.print(terminal(), verdict, colour -> {
                TerminalText text = new TerminalText(colour)
                        .add(
                                verdict.valid() ? TerminalText.Style.GOOD : TerminalText.Style.BAD,
                                verdict.verdict().toUpperCase(Locale.ROOT).replace('-', ' '))
                        .line("  " + verdict.message());
                SealCheck seal = verdict.seal();
                DocumentStatus status = verdict.document();
                DocumentStatus.CertifiedGoods goods = status == null ? null : status.goods();
                return text.table(
                        "  ",
                        Stream.of(
                                        List.of("for", status == null ? "" : status.subject()),
                                        List.of(
                                                "kind",
                                                status != null && status.kind().equals("certificate")
                                                        ? "a statement of conformity, which is no export certificate"
                                                        : ""),
                                        List.of(
                                                "goods",
                                                status == null || goods == null
                                                        ? ""
                                                        : status.commodity() + ", " + goods.quantity() + ", in "
                                                                + goods.container() + ", to " + goods.destination()),
                                        List.of("last day", goods == null ? "" : goods.expires()),
                                        List.of("marked", status != null && status.example() ? "as example data" : ""),
                                        List.of("sealed by", requireNonNullElse(seal.signer(), "")),
                                        List.of("fingerprint", requireNonNullElse(seal.fingerprint(), "")),
                                        List.of("public page", seal.address()))
                                .filter(line -> !line.get(1).isEmpty())
                                .toList());
            });
            return ExitStatus.passed(verdict.valid());
        }

        private Authenticity check(byte[] document) {
            if (location == null) {
                return Authenticity.of(document);
            }
            Register.fileOf(location).ifPresent(output::protect);
            try (Register register = Register.open(location)) {
                return Authenticity.of(document, register, terminal().clock());
            }
        }
    }
}
