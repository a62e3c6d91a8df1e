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
@Command(name = "token")
final class TokenCommand extends Subcommand {

    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Option(names = "--tokens", required = true, paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--role", paramLabel = "ROLE")
    private DeskRole role = DeskRole.OFFICER;

    @Override
    public Integer call() throws IOException {
        terminal().out().write((new TokenFile(file).add(name, role) + "\n").getBytes(UTF_8));
        return ExitStatus.DONE;
    }
}
