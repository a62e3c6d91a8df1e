package org.limen.engine.policy.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.domain.results.History;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.run.JobLoader;
import org.limen.input.files.Source;
import org.limen.input.files.UserCache;
import org.limen.input.layout.ReadOptions;

class CompiledRuleCacheIT {

    private static final Pack PACK = new Pack(PackLocator.standard().layers("codex-export"), Map.of());
    private static final String KEY = UserCache.key(PACK.rules().essence());

    @TempDir
    Path folder;

    private static Map<String, Long> actions(CompiledRuleCache cache) {
        return new JobLoader(Source::of, ReadOptions.NONE)
                .open(
                        Job.of("fixtures/consignments.csv", Map.of(), LocalDate.EPOCH),
                        () -> Policy.of(PACK, cache),
                        History.UNKNOWN)
                .collect()
                .summary()
                .actions();
    }

    private static void assertDecidesRightly(CompiledRuleCache cache) {
        assertThat(actions(cache)).isEqualTo(Map.of("block-export", 3L, "hold", 1L, "certify", 2L));
    }

    @Test
    void aDamagedFileIsIgnoredAndReplaced() throws IOException {
        CompiledRuleCache cache = new CompiledRuleCache(folder.resolve("cache"));
        assertDecidesRightly(cache);
        assertThat(cache.read(KEY)).isPresent();
        assertDecidesRightly(cache);

        Path file = folder.resolve("cache").resolve(KEY + ".rules");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(bytes, 100), bytes)) {
            Files.write(file, damaged);
            assertThat(cache.read(KEY)).isEmpty();
        }
        assertDecidesRightly(cache);
        assertThat(cache.read(KEY)).isPresent();
    }

    @Test
    void anotherPacksFileUnderThisKeyIsIgnored() throws IOException {
        CompiledRuleCache cache = new CompiledRuleCache(folder);
        cache.write("other", Map.of("a", new byte[] {1}));
        Files.move(folder.resolve("other.rules"), folder.resolve(KEY + ".rules"));

        assertThat(cache.read(KEY)).isEmpty();
    }

    @Test
    void aFolderThatOthersCanWriteIsNotUsed() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        CompiledRuleCache cache = new CompiledRuleCache(folder);
        assertThat(cache.write(KEY, Map.of())).isTrue();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(cache.read(KEY)).isEmpty();
        assertThat(cache.write(KEY, Map.of())).isFalse();
    }

    @Test
    void anUnwritableCacheFailsNoRun() {
        assertDecidesRightly(
                new CompiledRuleCache(Cli.write(folder, "a-file", "").resolve("cache")));
    }

    @Test
    void writersThatContendLeaveAWholeFile() {
        CompiledRuleCache cache = new CompiledRuleCache(folder);
        byte[] code = new byte[200_000];

        assertThat(IntStream.range(0, 40)
                        .parallel()
                        .mapToObj(i -> cache.write(KEY, Map.of("a", code))
                                ? cache.read(KEY).orElseThrow().get("a")
                                : null))
                .allSatisfy(read -> assertThat(read).isEqualTo(code));
    }
}
