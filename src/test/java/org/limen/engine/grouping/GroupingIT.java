package org.limen.engine.grouping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.decision.Decisions;
import org.limen.decision.LotDecision;

class GroupingIT {

    private static final String HEADER = "lot,sample,analyte,result,unit,limit\n";

    @TempDir
    Path folder;

    private Decisions decide(String rows) {
        return Cli.decide(Cli.write(folder, "r.csv", HEADER + rows), "codex-import")
                .decisions();
    }

    private static List<String> outline(Decisions decisions) {
        return decisions.samples().stream()
                .map(sample -> sample.lot() + "/" + sample.sample() + " " + sample.action() + " "
                        + sample.results().size())
                .toList();
    }

    @Test
    void scatteredRowsGiveTheSameDecisionsInTheOrderOfFirstRows() {
        IntFunction<String> row =
                i -> (i / 3 % 2 == 0 ? "-" : "L" + i / 12) + ",S" + i / 3 + ",a" + i % 3 + "," + i % 7 + ",mg/kg,5\n";
        Decisions adjacent = decide(IntStream.range(0, 6_000).mapToObj(row).collect(joining()));
        Decisions scattered = decide(IntStream.range(0, 6_000)
                .map(i -> i % 2_000 * 3 + i / 2_000)
                .mapToObj(row)
                .collect(joining()));

        assertThat(outline(scattered)).hasSize(2_000).isEqualTo(outline(adjacent));
        assertThat(scattered.lots()).hasSize(500).isEqualTo(adjacent.lots());
    }

    @Test
    void aSampleThatReturnsAtTheEndIsStillOneSample() {
        String between = IntStream.range(0, 3_000)
                .mapToObj(i -> ",S" + i + ",a,0.1,mg/kg,5\n")
                .collect(joining());

        assertThat(outline(decide(",X,a,0.1,mg/kg,5\n" + between + ",X,b,99,mg/kg,5\n")))
                .hasSize(3_001)
                .startsWith("null/X reject 2");
    }

    @Test
    void aLotTypedOnOneRowHoldsForItsSample() {
        assertThat(outline(decide(",A,a,99,mg/kg,5\nL,A,b,1,mg/kg,5\nL,B,a,1,mg/kg,5\n,B,b,1,mg/kg,5\n")))
                .containsExactly("L/A reject 2", "L/B accept 2");
    }

    @Test
    void lotsMayNumberTheirSamplesAlike() {
        assertThat(outline(decide("L,1,a,99,mg/kg,5\nM,1,a,1,mg/kg,5\n")))
                .containsExactly("L/1 reject 1", "M/1 accept 1");
    }

    @Test
    void aRowThatCouldBelongToSeveralLotsClearsNoneOfThem() {
        Decisions decisions = decide("L,1,a,1,mg/kg,5\nM,1,a,1,mg/kg,5\n,1,b,99,mg/kg,5\nN,2,a,1,mg/kg,5\n");

        assertThat(decisions.lots()).extracting(LotDecision::cleared).containsExactly(false, false, true);
        assertThat(decisions.problems())
                .isNotEmpty()
                .allMatch(problem -> problem.message().contains("several lots"));
    }

    @Test
    void theDiskSortMergesManyRuns() throws IOException {
        List<Long> ranks = new Random(3).longs(20_000, 0, 500).boxed().toList();
        List<Long> sorted = new ArrayList<>();
        try (DiskSort sort = new DiskSort(1 << 19)) {
            ranks.forEach(rank -> sort.add(new DiskSort.PackedRow("", rank, 0, "样品", "", false, new byte[40])));
            for (DiskSort.PackedRow item = sort.next(); item != null; item = sort.next()) {
                sorted.add(item.rank());
            }
        }

        assertThat(sorted).isEqualTo(ranks.stream().sorted().toList());
    }
}
