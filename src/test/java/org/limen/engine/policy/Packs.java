package org.limen.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.limen.app.cli.Cli;

/** Packs made for a test. */
public final class Packs {

    private Packs() {}

    /** Writes a pack that adds some DRL to {@code codex-import}. */
    public static Path extending(Path folder, String drl) {
        Cli.write(folder, "draft/policy.drl", drl);
        return Cli.write(folder, "draft/pack.yaml", "name: draft\nversion: '1'\nextends: codex-import\n")
                .getParent();
    }

    /** Copies the shipped packs into a folder. */
    public static Path copy(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("rules"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Cli.write(folder, file.toString(), Files.readString(file));
            }
        }
        return folder.resolve("rules");
    }

    /** Replaces the first match of a pattern, which must be there. */
    public static void edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsPattern(pattern);
        Files.writeString(file, text.replaceFirst(pattern, replacement));
    }

    /** Returns a rule of six lines, with its conditions on the third and its consequence on the fifth. */
    public static String rule(String name, String when, String then) {
        return "rule \"" + name + "\" @source(\"a test\")\nwhen\n" + when + "\nthen\n" + then + "\nend\n";
    }
}
