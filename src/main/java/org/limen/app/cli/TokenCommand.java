package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.limen.app.web.access.DeskRole;
import org.limen.app.web.access.TokenFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen token}. */
@Command(
        name = "token",
        description = "Makes an access token for the desk and prints it once. Only its hash is stored.",
        footer = "  limen token 'Export desk' --tokens tokens.txt")
final class TokenCommand extends Subcommand {

    @Parameters(paramLabel = "NAME", description = "The name that goes on the holder's records.")
    private String name = "";

    @Option(names = "--tokens", required = true, paramLabel = "FILE", description = "The file of tokens.")
    private Path file = Path.of("");

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "submitter, officer, supervisor or auditor. Default: officer.")
    private DeskRole role = DeskRole.OFFICER;

    @Override
    public Integer call() throws IOException {
        terminal().out().write((new TokenFile(file).add(name, role) + "\n").getBytes(UTF_8));
        return ExitStatus.DONE;
    }
}
