package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.limen.Limen;
import org.limen.decision.Decisions;

class LibraryUserTest {

    @Test
    void decidesAResult() {
        Limen limen = Limen.withPolicy("codex-export").build();
        Decisions decisions = limen.decide(
                List.of(Map.of("sample", "S-1", "analyte", "Captan", "result", "0.40 mg/kg", "limit", "0.5")));

        assertEquals("block-export", decisions.samples().get(0).action());
    }

    @Test
    void getsNeitherTheWebServerNorTheCommandLine() {
        for (String name :
                List.of("io.javalin.Javalin", "org.eclipse.jetty.server.Server", "picocli.CommandLine", "org.sqlite.JDBC")) {
            assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
        }
    }
}
