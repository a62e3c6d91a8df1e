package org.limen.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.limen.app.cli.Cli;
import org.limen.app.web.access.TokenFile;

/** A laboratory system, talking to a desk on loopback. */
public record Client(int port) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Starts a desk in a folder, on any free port. */
    static Server start(Path folder, TokenFile tokens) {
        return start(folder, folder.resolve("desk.db").toString(), tokens);
    }

    static Server start(Path folder, String register, TokenFile tokens) {
        return new Server(
                new Server.ServerOptions(
                        "127.0.0.1",
                        List.of(),
                        0,
                        folder,
                        register,
                        folder.resolve("authority.yaml"),
                        tokens,
                        System.err::println),
                Cli.CLOCK);
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    /** Posts a body, or gets where there is none. */
    public HttpResponse<String> send(String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(2));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return HTTP.send(
                (body == null ? request.GET() : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    Path download(String path, String token, Path file) throws IOException, InterruptedException {
        return HTTP.send(
                        HttpRequest.newBuilder(URI.create(url(path)))
                                .header("Authorization", "Bearer " + token)
                                .build(),
                        HttpResponse.BodyHandlers.ofFile(file))
                .body();
    }

    /** Sends the start of a request as it is written, and leaves the connection open. */
    Socket raw(String head) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write((head.replace("\n", "\r\n") + "\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    String statusOf(String head) throws IOException {
        try (Socket socket = raw(head)) {
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
