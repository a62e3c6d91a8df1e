package org.limen.benchmark;

import static java.util.stream.Collectors.joining;
import static org.limen.benchmark.Measuring.CACHE;
import static org.limen.benchmark.Measuring.WORK;
import static org.limen.benchmark.Measuring.compare;
import static org.limen.benchmark.Measuring.launcher;
import static org.limen.benchmark.Measuring.median;
import static org.limen.benchmark.Measuring.require;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.limen.app.web.Client;

/** The desk's pages of search and totals at 100,000 consignments, against the same at 1,000. */
final class DeskBenchmark {
    private static final int IN_A_RUN = 1_000;
    private static final List<String> PAGES = List.of(
            "/consignments",
            "/consignments/700",
            "/consignments?name=S-700",
            "/records?sample=S-700",
            "/consignments?commodity=Food+7",
            "/consignments?exporter=Exporter+7",
            "/consignments?from=2025-03&to=2025-03",
            "/totals",
            "/totals?from=2025-03&to=2025-03",
            "/totals?from=2025&to=2025",
            "/totals?commodity=Food+7",
            "/totals?exporter=Exporter+7",
            "/totals?origin=Origin+7&from=2025&to=2025",
            "/totals?commodity=Food+7&origin=Origin+7");

    private DeskBenchmark() {}

    static void run() throws Exception {
        List<Process> servers = new ArrayList<>();
        try {
            Client large = start(100, servers);
            Client small = start(1, servers);
            for (String page : PAGES) {
                median(30, () -> time(large, page) + time(small, page));
                compare(page, 31, () -> time(large, page), () -> time(small, page));
            }
        } finally {
            servers.forEach(Process::destroy);
        }
    }

    private static Client start(int runs, List<Process> servers) throws Exception {
        Process server = launcher(CACHE, "serve", "--port", 0, "--folder", Files.createTempDirectory(WORK, "desk"))
                .start();
        servers.add(server);
        Client desk =
                new Client(Integer.parseInt(server.errorReader().readLine().replaceFirst(".*:(\\d+)/.*", "$1")));
        for (int run = 0; run < runs; run++) {
            String rows = IntStream.range(run * IN_A_RUN, (run + 1) * IN_A_RUN)
                    .mapToObj(DeskBenchmark::consignment)
                    .collect(joining());
            require(
                    desk.send(
                                            "/api/decisions?policy=codex-import",
                                            "sample,commodity,exporter,origin,date,analyte,result,unit,limit\n" + rows)
                                    .statusCode()
                            == 200,
                    "the desk refused a run");
        }
        return desk;
    }

    /** Each has two results, one of 50 foods, 500 exporters and 20 origins, and a day within two years. */
    private static String consignment(int number) {
        SplittableRandom random = new SplittableRandom(Workload.SEED + number);
        String start = "S-" + number + ",Food " + random.nextInt(50) + ",Exporter " + random.nextInt(500) + ",Origin "
                + random.nextInt(20) + "," + LocalDate.of(2025, 1, 1).plusDays(random.nextInt(730));
        int analyte = random.nextInt(200);
        return IntStream.of(analyte, analyte + 1)
                .mapToObj(one -> start + ",Analyte " + one + "," + Workload.result("1", random) + ",mg/kg,1\n")
                .collect(joining());
    }

    private static double time(Client desk, String page) throws Exception {
        long start = System.nanoTime();
        require(desk.send(page, null).statusCode() == 200, page + " failed");
        return (System.nanoTime() - start) / 1e9;
    }
}
