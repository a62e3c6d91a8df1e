package org.limen.batch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.cli.Cli;
import org.limen.report.json.Json;

class PackedListTest {
    @TempDir
    Path folder;

    @Test
    void aRunThatIsPackedInMemoryAndInTheRegisterGivesTheBytesOfAStreamedOne() {
        Path results = Cli.write(
                folder,
                "results.csv",
                "lot," + Cli.HEADER
                        + IntStream.range(0, 9_000)
                                .mapToObj(i -> (i % 6 < 4 ? "L" + i / 6 : "") + ",S" + i / 2 + ",a" + i % 2 + ","
                                        + (i % 997 == 0 ? "oops" : i % 31 + "00.0") + ",µg/kg,2000\n")
                                .collect(joining()));
        String streamed = Cli.decide(results, "codex-export", "--explain").out();
        Path register = folder.resolve("desk.db");
        assertThat(Cli.decide(results, "codex-export", "--explain", "--register", register)
                        .out())
                .isEqualTo(streamed);
        assertThat(Cli.run("register", "show", 1, "--register", register, "--format", "json")
                        .json()
                        .get("decisions"))
                .isEqualTo(Json.read(streamed, JsonNode.class));
    }
}
