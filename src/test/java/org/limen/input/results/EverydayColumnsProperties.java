package org.limen.input.results;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.Scenario.under;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.Scenario;

class EverydayColumnsProperties {
    private static final List<String> HEADER =
            List.of("sample", "commodity", "date", "analyte", "result", "unit", "limit");
    private static final List<String> PACKS =
            List.of("codex-export", "eu-pesticides", "us-pesticides", "eu-mycotoxins");

    /** Headers of each kind of everyday column, with the cells that such a column has. */
    private static final Map<String, String> EVERYDAY = new TreeMap<>(Map.ofEntries(
            Map.entry("Client;Cliente;Kunde;Müşteri;委托单位;의뢰업체", "Sunward Fruit;Riverside 2;ND"),
            Map.entry("Dilution;Dilution factor;Verdünnung;稀释倍数;希釈倍率", "1;2;5;0.5;20"),
            Map.entry("% MRL;%LMR;% of MRL;MRL ratio;Ausschöpfung", "4;50;0.3;280"),
            Map.entry("ARfD (mg/kg bw);% ARfD;ADI;IDA", "0.025;0.5;32.2"),
            Map.entry("Sample weight (g);Einwaage;Peso;称样量", "10;2.01;0.5"),
            Map.entry("RT;Ion ratio;R2;Peak area", "4.2;0.42;0.998;51234"),
            Map.entry("Analyst;Operator;Analista;Prüfer", "JD;MS;NT"),
            Map.entry("Technique;Instrument;Cihaz;Accredited", "LC-MS/MS;GC-MS;Y;N"),
            Map.entry("MRL source;Result type;Order no;Batch", "Reg. 2023/377;N;4471;B12"),
            Map.entry("Report date;Date received;Fecha Fin", "2026-05-20;14/05/2026"),
            Map.entry("Status;Estado;Durum", "Final;Approved;A"),
            Map.entry("Conclusion;Conformité;单项判定;판정", "Pass;Fail;符合;Rejected"),
            Map.entry("Remarks;Observaciones;备注", "Received chilled;See page 2;-")));

    @Property(tries = 60, seed = "25")
    void addingEverydayColumnsChangesNoDecisionAndRaisesNoNote(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(HEADER)));
        for (int sample = 0; sample <= random.nextInt(4); sample++) {
            for (String analyte : List.of("Captan", "Folpet", "Thiram").subList(random.nextInt(3), 3)) {
                rows.add(new ArrayList<>(List.of(
                        "S" + sample,
                        "Apples",
                        "2026-05-04",
                        analyte,
                        anyOf("<0.01;0.004;0.03;0.2;0.45;1.4", random),
                        "mg/kg",
                        anyOf("0.01*;0.05;0.5;3", random))));
            }
        }
        Scenario pack = under(PACKS.get(random.nextInt(PACKS.size())));
        DecisionsAssert plain = pack.reading(csv(rows));
        EVERYDAY.forEach((headers, cells) -> {
            int place = random.nextInt(2 * rows.get(0).size());
            if (place <= rows.get(0).size()) {
                rows.get(0).add(place, anyOf(headers, random));
                rows.stream().skip(1).forEach(row -> row.add(place, anyOf(cells, random)));
            }
        });
        DecisionsAssert wider = pack.reading(csv(rows));

        assertThat(outline(wider)).as(csv(rows)).isEqualTo(outline(plain));
        assertThat(wider.notices()).as(csv(rows)).isEqualTo(plain.notices());
    }

    private static String anyOf(String choices, Random random) {
        List<String> each = List.of(choices.split(";"));
        return each.get(random.nextInt(each.size()));
    }

    private static String csv(List<List<String>> rows) {
        return rows.stream().map(row -> String.join(",", row)).collect(joining("\n"));
    }

    private static List<String> outline(DecisionsAssert run) {
        return run.decisions().samples().stream()
                .map(sample -> sample.sample() + " " + sample.action() + " "
                        + sample.results().stream()
                                .map(result -> result.verdict() + " " + result.doubts())
                                .toList())
                .toList();
    }
}
