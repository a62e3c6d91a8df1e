package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.limen.app.web.Server;
import org.limen.app.web.access.TokenFile;
import org.limen.output.certificate.Authority;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code limen serve}. */
@Command(
        name = "serve",
        description = "Serves the desk's pages and its JSON interface.",
        footer = "  limen serve --port 8080 --register desk.db")
final class ServeCommand extends Subcommand {

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--register",
            paramLabel = "FILE",
            description =
                    "The register: a file, or a jdbc:postgresql: address. Default: limen-register.db in the folder.")
    private @Nullable String register;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "Where its folders markets, rules, drafts, limits, methods and so on are. Default: here.")
    private Path folder = Path.of(".");

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on; any but loopback needs --tokens. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--name",
            paramLabel = "HOST",
            description = "Another name by which the server is reached; needs --tokens.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--tokens", paramLabel = "FILE", description = "Who may use the desk; see 'limen token'.")
    private @Nullable Path tokens;

    @Option(
            names = "--authority",
            paramLabel = "FILE",
            description = "Who issues documents. Default: authority.yaml in the folder.")
    private @Nullable Path authority;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (authority != null) {
            Authority.read(authority);
        }
        String file = requireNonNullElse(
                register, folder.resolve("limen-register.db").normalize().toString());
        Server server = new Server(
                new Server.ServerOptions(
                        host,
                        names,
                        port,
                        folder,
                        file,
                        requireNonNullElse(authority, folder.resolve("authority.yaml")),
                        tokens == null ? null : new TokenFile(tokens),
                        terminal()::say),
                terminal().clock());
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        terminal()
                .say("the desk is at http://" + (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host) + ":"
                        + server.port() + "/ and records in " + server.registerName() + "; stop it with Ctrl-C");
        new CountDownLatch(1).await();
        return ExitStatus.DONE;
    }
}
