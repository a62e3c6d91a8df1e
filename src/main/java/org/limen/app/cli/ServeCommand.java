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
@Command(name = "serve")
final class ServeCommand extends Subcommand {

    @Option(names = "--port", paramLabel = "N")
    private int port = 8080;

    @Option(names = "--register", paramLabel = "FILE")
    private @Nullable String register;

    @Option(names = "--folder", paramLabel = "DIR")
    private Path folder = Path.of(".");

    @Option(names = "--host", paramLabel = "ADDRESS")
    private String host = "127.0.0.1";

    @Option(names = "--name", paramLabel = "HOST")
    private List<String> names = new ArrayList<>();

    @Option(names = "--tokens", paramLabel = "FILE")
    private @Nullable Path tokens;

    @Option(names = "--authority", paramLabel = "FILE")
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
