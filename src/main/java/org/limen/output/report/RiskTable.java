package org.limen.output.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.risk.PackRisk;
import org.limen.domain.risk.RiskStudy;
import org.limen.output.wording.Phrasebook;

/** A study of risks as tables of texts, each with its header first. */
public final class RiskTable {

    private final RiskStudy study;
    private final Phrasebook words;

    /** Prepares to word a study in one language. */
    public RiskTable(RiskStudy study, Phrasebook words) {
        this.study = study;
        this.words = words;
    }

    /** Returns the chance of being cleared under each pack, by the true level. */
    public List<List<String>> cleared() {
        return table(
                study.packs().stream().map(PackRisk::name).toList(),
                i -> study.packs().stream().map(pack -> pack.levels().get(i).cleared()));
    }

    /** Returns the chance of each of one pack's actions, by the true level. */
    public List<List<String>> actions(PackRisk pack) {
        return table(
                pack.actions().stream().map(words::translate).toList(),
                i -> pack.levels().get(i).actions().values().stream());
    }

    /** Returns each pack's two risks; nothing without a population. */
    public List<List<String>> risks() {
        return study.population() == null
                ? List.of()
                : Stream.concat(
                                Stream.of(List.of(
                                        words.say("risk.pack"),
                                        words.say("risk.consumer"),
                                        words.say("risk.producer"))),
                                study.packs().stream()
                                        .map(pack -> List.of(
                                                pack.name(),
                                                Descriptions.percent(pack.consumersRisk()),
                                                Descriptions.percent(pack.producersRisk()))))
                        .toList();
    }

    /** Says which results get which action. */
    public String ranges(PackRisk pack) {
        String last = pack.ranges().size() == 1 ? "risk.always" : "risk.above";
        return words.say(
                "risk.ranges",
                pack.ranges().stream()
                        .map(range -> range.upTo() == null
                                ? words.say(last, words.translate(range.action()))
                                : words.say(
                                        "risk.upTo",
                                        words.translate(range.action()),
                                        about(range.upTo()) + " " + study.unit()))
                        .collect(joining("; ")));
    }

    private List<List<String>> table(List<String> headers, IntFunction<Stream<BigDecimal>> chances) {
        List<PackRisk.Chances> levels = study.packs().get(0).levels();
        return Stream.concat(
                        Stream.of(Stream.concat(Stream.of(words.say("risk.level", study.unit())), headers.stream())
                                .toList()),
                        IntStream.range(0, levels.size())
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(level(levels.get(i).level())),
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

    private String level(BigDecimal level) {
        boolean isALimit = study.limits().stream().anyMatch(limit -> limit.compareTo(level) == 0);
        return isALimit ? words.say("risk.atTheLimit", Decimals.display(level)) : Decimals.display(level);
    }
}
