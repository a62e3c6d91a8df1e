package org.limen.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.quantity.Decimals;
import org.limen.risk.PackRisk;
import org.limen.risk.RiskStudy;

/** A study of risks as tables of texts, each with its header first. */
public final class RiskTable {

    /** What the two risks are. */
    public static final String TWO_RISKS =
            "Both are shares of all lots. The consumer's risk is that a lot breaks the limit and is cleared;"
                    + " the producer's, that it meets the limit and is not cleared.";

    private RiskTable() {}

    /** Returns the chance of being cleared under each pack, by the true level. */
    public static List<List<String>> cleared(RiskStudy study) {
        return table(
                study,
                study.packs().stream().map(PackRisk::name).toList(),
                i -> study.packs().stream().map(pack -> pack.levels().get(i).cleared()));
    }

    /** Returns the chance of each of one pack's actions, by the true level. */
    public static List<List<String>> actions(RiskStudy study, PackRisk pack) {
        return table(study, pack.actions(), i -> pack.levels().get(i).actions().values().stream());
    }

    /** Returns each pack's two risks; nothing without a population. */
    public static List<List<String>> risks(RiskStudy study) {
        return study.population() == null
                ? List.of()
                : Stream.concat(
                                Stream.of(List.of("pack", "consumer's risk", "producer's risk")),
                                study.packs().stream()
                                        .map(pack -> List.of(
                                                pack.name(),
                                                Wording.percent(pack.consumersRisk()),
                                                Wording.percent(pack.producersRisk()))))
                        .toList();
    }

    /** Says which results get which action. */
    public static String ranges(RiskStudy study, PackRisk pack) {
        String rest = pack.ranges().size() == 1 ? " for any result" : " above that";
        return pack.ranges().stream()
                .map(range -> range.action()
                        + (range.upTo() == null ? rest : " up to " + about(range.upTo()) + " " + study.unit()))
                .collect(joining("; "));
    }

    private static List<List<String>> table(
            RiskStudy study, List<String> headers, IntFunction<Stream<BigDecimal>> chances) {
        List<PackRisk.Chances> levels = study.packs().get(0).levels();
        return Stream.concat(
                        Stream.of(Stream.concat(Stream.of("true level, " + study.unit()), headers.stream())
                                .toList()),
                        IntStream.range(0, levels.size())
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(level(
                                                        study, levels.get(i).level())),
                                                chances.apply(i)
                                                        .map(chance -> String.format(
                                                                Locale.ROOT, "%5.1f %%", chance.movePointRight(2))))
                                        .toList()))
                .toList();
    }

    private static String about(BigDecimal boundary) {
        BigDecimal shown = boundary.round(new MathContext(6));
        return (shown.compareTo(boundary) == 0 ? "" : "≈") + Decimals.plain(shown);
    }

    private static String level(RiskStudy study, BigDecimal level) {
        return Decimals.display(level)
                + (study.limits().stream().anyMatch(limit -> limit.compareTo(level) == 0) ? " (the limit)" : "");
    }
}
