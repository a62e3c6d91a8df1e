package org.limen.input.loading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.LimitEntries;
import org.limen.domain.limits.LimitEntry;
import org.limen.domain.limits.LimitFile;
import org.limen.domain.limits.TableTrait;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.domain.vocabulary.Term;
import org.limen.input.files.UserCache;

/** A packed or cached table says what its file says. */
class TableCacheIT {
    @TempDir
    Path folder;

    private static String table(int rows, String limit) {
        return "analyte,commodity,limit,unit,source\n"
                + IntStream.range(0, rows)
                        .mapToObj(i -> "A" + i % 200 + ",F" + i / 200 + "," + limit + ",mg/kg," + "x".repeat(80) + "\n")
                        .collect(joining());
    }

    private BigDecimal limitIn(Path limits) {
        return Cli.decide(
                        Cli.write(folder, "results.csv", "sample,commodity,analyte,result,unit\nS,F1,A1,0.1,mg/kg"),
                        "codex-export",
                        "--limits",
                        limits)
                .result()
                .limit();
    }

    @Test
    void everyKindOfEntryComesBackAsItWasPacked() {
        LimitFile file = new LimitFile("限量.csv", false, Set.of(TableTrait.ENTRY_FOR_EVERY_FOOD), "china");
        Term apples = new Term("Apples", "0130010", List.of("Manzanas"), "Apples", "en");
        Quantity tiny = Quantity.parse("0.0100 µg/kg");
        Random random = new Random(1);
        List<LimitEntry> entries = new ArrayList<>();
        for (Limit limit : List.of(
                new Limit.Bounds(tiny, null, Basis.FAT, true, "限量.csv:1, 0130010 Apples, note"),
                new Limit.Bounds(
                        Quantity.parse("1234567890.12345678901234 mg/kg"),
                        tiny,
                        Basis.atAStatedMoisture("12.5 % moisture").orElseThrow(),
                        false,
                        tiny,
                        "elsewhere"),
                new Limit.Bounds(Quantity.parse("1E+3 Bq/kg"), null, null, false, ""),
                new Limit.None("none"),
                new Limit.Exempt("exempt"),
                new Limit.Unknown("unknown"))) {
            LimitEntry plain = new LimitEntry(
                    file,
                    1,
                    Term.of("Lead"),
                    Term.of(""),
                    List.of(),
                    LocalDate.MIN,
                    LocalDate.MAX,
                    limit,
                    null,
                    List.of());
            entries.add(plain);
            entries.add(new LimitEntry(
                    file,
                    entries.size(),
                    Term.of("Tin"),
                    apples,
                    List.of("cider"),
                    LocalDate.ofEpochDay(-random.nextInt(9_999)),
                    LocalDate.MIN,
                    limit,
                    "a fault",
                    List.of(new LimitEntry.EntryReading(
                            "otherwise",
                            new LimitEntry(
                                    file,
                                    9,
                                    Term.of("Tin"),
                                    Term.of("Pears"),
                                    List.of(),
                                    LocalDate.MIN,
                                    LocalDate.MAX,
                                    limit,
                                    null,
                                    List.of())))));
        }
        LimitEntries.EntriesBuilder builder = new LimitEntries.EntriesBuilder();
        entries.forEach(builder::add);
        Packer packed = new Packer();
        builder.build().pack(packed);
        assertThat(LimitEntries.unpack(new Unpacker(packed.bytes()))).containsExactlyElementsOf(entries);
    }

    @Test
    void aDamagedCacheIsMadeAgain() throws IOException {
        String key = UUID.randomUUID().toString();
        Function<String, String> cached =
                fresh -> TableCache.onDisk(key, () -> fresh, Unpacker::text, (text, out) -> out.text(text));
        assertThat(List.of(cached.apply("first"), cached.apply("second"))).containsOnly("first");
        Path file = UserCache.standardFolder().resolve(key + ".table");
        byte[] sound = Files.readAllBytes(file);
        for (int place = 0; place < sound.length; place++) {
            byte[] damaged = sound.clone();
            damaged[place] ^= 1;
            Files.write(file, damaged);
            assertThat(cached.apply("again")).isEqualTo("again");
        }
        Files.write(file, Arrays.copyOf(sound, 3));
        assertThat(cached.apply("again")).isEqualTo("again");
    }

    @Test
    void anEditThatKeepsTheSizeAndTheTimeOfALargeTableIsSeen() throws Exception {
        Path limits = Cli.write(folder, "limits.csv", table(45_000, "1"));
        FileTime written = Files.getLastModifiedTime(limits);
        // Only the digest of a file that has lain still is remembered.
        Thread.sleep(2_100);
        assertThat(limitIn(limits)).isEqualByComparingTo("1");
        Files.setLastModifiedTime(Files.writeString(limits, table(45_000, "2")), written);
        assertThat(limitIn(limits)).isEqualByComparingTo("2");
    }

    @Test
    void anotherWayOfReadingIsNotTakenFromTheCache() {
        Path limits = Cli.write(folder, "limits.csv", table(1_000, "\"1,500\""));
        Path results = Cli.write(folder, "results.csv", "sample,commodity,analyte,result,unit\nS,F1,A1,1,mg/kg");
        assertThat(Stream.of("comma", "point")
                        .map(mark -> Cli.decide(results, "codex-export", "--limits", limits, "--decimal-mark", mark)
                                .result()
                                .limit()
                                .intValue()))
                .containsExactly(1, 1500);
    }

    @Test
    void aTableBeyondTheBoundIsRefusedAtThatRow() {
        Path limits = Cli.write(
                folder,
                "limits.csv",
                "analyte,limit,unit\n"
                        + IntStream.range(0, 30_000)
                                .mapToObj(i -> "A" + i + ",1,mg/kg\n")
                                .collect(joining()));
        assertThat(Cli.run("limits", "check", limits).err()).contains("limits.csv:20002", "20,000 substances");
    }
}
