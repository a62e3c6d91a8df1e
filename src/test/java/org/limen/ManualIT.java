package org.limen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.app.cli.Cli;

/**
 * Follows each page of the manual in the unpacked release. A block marked {@code sh} is run and must succeed; a block
 * marked {@code text} right after it must be found in the output; a block with a file's name after its language is
 * saved under that name.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {

    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#]+)");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void install() throws Exception {
        home = Processes.install(folder);
    }

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of("README.md"),
                Arrays.stream(new File("docs").list())
                        .filter(name -> name.endsWith(".md"))
                        .sorted()
                        .map(name -> "docs/" + name));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsRunAndItsLinksLead(String page) throws Exception {
        String text = Files.readString(home.resolve(page));
        assertThat(text).startsWith("# ");
        LINK.matcher(text)
                .results()
                .forEach(link -> assertThat(home.resolve(page).resolveSibling(link.group(1)))
                        .exists());
        String output = null;
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            if (!block.group(2).isEmpty()) {
                Cli.write(home, block.group(2), block.group(3));
            } else if (block.group(1).equals("text") && output != null) {
                assertThat(output)
                        .containsSubsequence(block.group(3)
                                .lines()
                                .filter(line -> !line.isBlank() && !line.strip().equals("…"))
                                .toList());
            }
            output = block.group(1).equals("sh")
                    ? Processes.succeed(Processes.in(home, "sh", "-ec", block.group(3)))
                    : null;
        }
    }
}
