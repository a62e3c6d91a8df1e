package org.limen.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.app.web.access.AccessFilter;
import org.limen.app.web.access.TokenFile;
import org.limen.app.web.http.Route;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.engine.policy.Packs;
import org.limen.output.report.json.Json;
import org.limen.testing.Postgres;

class ServerIT {

    private static final String DECIDE = "/api/decisions?policy=codex-export";
    private static final String ROW = Cli.HEADER + "A,a,0.9,mg/kg,1\n";

    @TempDir
    Path folder;

    private Server server;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        Packs.copy(folder);
        server = Client.start(folder, null);
        client = new Client(server.port());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private static JsonNode json(HttpResponse<String> response) {
        return Json.read(response.body(), JsonNode.class);
    }

    private Cli verify() {
        return Cli.run("register", "verify", "--register", folder.resolve("desk.db"));
    }

    @Test
    void theAnswerIsTheCommandLinesJson() throws Exception {
        Path results = Path.of("fixtures/markets/results.csv");
        Path limits = Cli.write(folder, "limits/a.csv", Files.readString(Path.of("fixtures/markets/limits-a.csv")));

        assertThat(client.send(DECIDE + "&limits=a.csv&lang=es&name=results.csv", Files.readString(results))
                        .body())
                .isEqualTo(Cli.decide(results, "codex-export", "--limits", limits, "--lang", "es")
                        .out());
        assertThat(Cli.run("register", "replay", "--register", folder.resolve("desk.db"))
                        .status())
                .isZero();
    }

    @Test
    void aRetryIsRecordedOnceAndAKeyCannotBeReused() throws Exception {
        HttpResponse<String> first = client.send(DECIDE, ROW, "Idempotency-Key", "k");
        HttpResponse<String> retry = client.send(DECIDE, ROW, "Idempotency-Key", "k");

        assertThat(retry.body()).isEqualTo(first.body());
        assertThat(retry.headers().firstValue("Location")).hasValue("/api/records/1");
        assertThat(client.send(DECIDE, ROW + "B,a,1,mg/kg,1", "Idempotency-Key", "k")
                        .statusCode())
                .isEqualTo(409);
        assertThat(verify().out()).contains("1 record intact");
    }

    @Test
    void twoThousandRequestsFromSixteenClientsAreEachRecordedOnceWithTheAnswersOfASerialRun() throws Exception {
        sendTwoThousand(List.of(client));
        assertThat(verify().out()).contains("2,000 records intact");
    }

    @Test
    void soAreThoseToTwoServersOnOnePostgresDatabase() throws Exception {
        try (Postgres database = new Postgres();
                Server first = Client.start(folder, database.address(), null);
                Server second = Client.start(folder, database.address(), null)) {
            sendTwoThousand(List.of(new Client(first.port()), new Client(second.port())));
            assertThat(Cli.run("register", "verify", "--register", database.address())
                            .out())
                    .contains("2,000 records intact");
        }
    }

    private void sendTwoThousand(List<Client> desks) throws Exception {
        IntFunction<String> row = i -> "S" + i + ",a," + i % 40 / 10.0 + ",mg/kg,1\n";
        List<SampleDecision> serial = Cli.decide(
                        Cli.write(
                                folder,
                                "all.csv",
                                Cli.HEADER
                                        + IntStream.range(0, 2_000)
                                                .mapToObj(row)
                                                .collect(joining())),
                        "codex-export")
                .decisions()
                .samples();
        ExecutorService clients = Executors.newFixedThreadPool(16);
        // Every tenth request is sent twice, by whichever clients are free and to different desks.
        List<Integer> numbers = IntStream.range(0, 2_000)
                .flatMap(i -> i % 10 == 0 ? IntStream.of(i, i) : IntStream.of(i))
                .boxed()
                .toList();
        List<Future<HttpResponse<String>>> answers = clients.invokeAll(
                IntStream.range(0, numbers.size())
                        .mapToObj(n -> (Callable<HttpResponse<String>>) () -> desks.get(n % desks.size())
                                .send(
                                        DECIDE,
                                        Cli.HEADER + row.apply(numbers.get(n)),
                                        "Idempotency-Key",
                                        "k" + numbers.get(n)))
                        .toList(),
                5,
                TimeUnit.MINUTES);
        clients.shutdown();

        for (int n = 0; n < numbers.size(); n++) {
            assertThat(Json.read(answers.get(n).get().body(), Decisions.class)
                            .samples()
                            .get(0))
                    .usingRecursiveComparison()
                    .ignoringFields("results.identification.line")
                    .isEqualTo(serial.get(numbers.get(n)));
        }
    }

    @Test
    void anEditedPackTakesOverAndABrokenOneDoesNot() throws Exception {
        Path policy = folder.resolve("rules/codex-export/policy.drl");
        Callable<String> action =
                () -> json(client.send(DECIDE, ROW)).at("/samples/0/action").asText();
        assertThat(action.call()).isEqualTo("block-export");

        Packs.edit(policy, "(?s)(Situation.III\\).*?)\"block-export\"", "$1\"hold\"");
        assertThat(action.call()).isEqualTo("hold");

        Packs.edit(policy, "(?s)rule \"Action in situation ii\".*?\nend", "");
        assertThat(action.call()).isEqualTo("hold");
        assertThat(client.send("/api/policies", null).body()).contains("gap: no rule");
        assertThat(client.send("/", null).body()).contains("fails its check");

        Files.writeString(policy.resolveSibling("pack.yaml"), "name: [");
        assertThat(action.call()).isEqualTo("hold");
    }

    @Test
    void aPackThatIsBrokenBeforeItsFirstUseFallsBackToItsTextAtStart() throws Exception {
        Files.writeString(folder.resolve("rules/codex-export/policy.drl"), "rule");

        assertThat(json(client.send(DECIDE, ROW)).at("/samples/0/action").asText())
                .isEqualTo("block-export");
    }

    @ParameterizedTest
    @CsvSource({
        "policy=rules/codex-export,404",
        "policy=codex-export&limits=../desk.db,404",
        "policy=codex-export&rules=x,422",
        "policy=codex,422",
        "policy=codex-export&date=x,422",
        "name=x,422",
        "policy=codex-export&unit=ppm&unit=ppb,422"
    })
    void aRequestCanOnlyNameWhatTheDeskHas(String query, int status) throws Exception {
        HttpResponse<String> response = client.send("/api/decisions?" + query, ROW);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(json(response).at("/problems/0/message").asText()).isNotEmpty();
    }

    @Test
    void anotherSiteOrHostIsRefused() throws Exception {
        assertThat(client.send(DECIDE, ROW, "Origin", "https://elsewhere.example")
                        .statusCode())
                .isEqualTo(403);
        assertThat(client.statusOf("GET /records HTTP/1.1\nHost: elsewhere.example"))
                .contains("403");
        assertThat(verify().out()).contains("0 records");
    }

    @Test
    void tooMuchIsRefusedQuickly() throws Exception {
        String upload = "POST " + DECIDE + " HTTP/1.1\nHost: localhost\nContent-Length: ";
        assertThat(client.statusOf(upload + ((Route.USUAL_MEBIBYTES << 20) + 1)))
                .contains("413");

        List<Socket> stalled = new ArrayList<>();
        for (int i = 0; i < AccessFilter.MOST_REQUESTS; i++) {
            // The server sends "100 Continue" only once the request is admitted and waits for its body.
            stalled.add(client.raw(upload + "10\nExpect: 100-continue"));
            assertThat(new String(stalled.get(i).getInputStream().readNBytes(12), UTF_8))
                    .endsWith("100");
        }
        assertThat(client.send(DECIDE, ROW).statusCode()).isEqualTo(503);
        assertThat(client.send("/api/policies", null).statusCode()).isEqualTo(200);
        for (Socket socket : stalled) {
            socket.getOutputStream().write(new byte[10]);
            socket.shutdownOutput();
            socket.getInputStream().readAllBytes();
            socket.close();
        }
        assertThat(client.send("/api/policies", null).statusCode()).isEqualTo(200);
    }

    @Test
    void tokensAreStoredHashedAndTheirNameGoesOnTheRecord() throws Exception {
        Path file = folder.resolve("tokens.txt");
        String token = Cli.run("token", "Port office", "--tokens", file).out().strip();
        assertThat(file).content().contains("Port office").doesNotContain(token);

        try (Server guarded = Client.start(folder, new TokenFile(file))) {
            Client outside = new Client(guarded.port());
            assertThat(outside.send("/", null).statusCode()).isEqualTo(401);
            assertThat(outside.send(DECIDE, ROW, "Authorization", "Bearer " + token.substring(1))
                            .statusCode())
                    .isEqualTo(401);
            outside.send(DECIDE, ROW, "Authorization", "Bearer " + token);
            assertThat(json(outside.send(
                                    "/api/records/1",
                                    null,
                                    "Authorization",
                                    "Basic " + Base64.getEncoder().encodeToString((":" + token).getBytes(UTF_8))))
                            .get("recordedBy")
                            .asText())
                    .isEqualTo("Port office");
        }
    }

    @Test
    void beingReachableUnderAnotherNameNeedsTokens() {
        assertThat(Cli.run("serve", "--name", "desk.example", "--port", 0, "--folder", folder)
                        .err())
                .contains("needs access tokens");
    }

    @Test
    void aParameterThatCannotBeDecodedIsRefusedAndNotDropped() throws Exception {
        for (String query : List.of("plan=aql-2.5%.yaml", "pl%an=x", "plan=%FF")) {
            assertThat(client.statusOf("POST " + DECIDE + "&" + query + " HTTP/1.1\nHost: localhost\nContent-Length: "
                            + ROW.length() + "\n\n" + ROW))
                    .as(query)
                    .contains("422");
        }
        assertThat(client.send("/records?smaple=A", null).body()).contains("is not a parameter");
        assertThat(verify().out()).contains("0 records");
    }

    @Test
    void whatIsNotClearedGetsANoticeHoweverItIsAskedFor() throws Exception {
        client.send(DECIDE, ROW);

        assertThat(json(client.send("/api/records/1/documents?subject=A", ""))
                        .get("kind")
                        .asText())
                .isEqualTo("notice");
        assertThat(json(client.send("/api/records/1/documents?subject=sample:A", ""))
                        .get("record")
                        .asInt())
                .isEqualTo(2);
        assertThat(client.send("/records/2", null).body()).doesNotContain("Certificate");
    }
}
