package org.limen.app.export;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.export.GoodsQuantity;
import org.limen.domain.results.Detail;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.engine.export.OpenPoint;
import org.limen.engine.export.ReadReport;
import org.limen.facts.export.PointKind;
import org.limen.input.cells.NumberParser;
import org.limen.problem.BadValueException;
import org.limen.register.consignment.ExporterNames;

/** Sets the exporter, the container and the quantity that a report names beside those that were declared. */
final class ReportedGoods {
    private ReportedGoods() {}

    /** Returns a point to confirm for each that differs. A lot may be sampled before it is sold, split or loaded. */
    static Stream<OpenPoint> pointsOf(ReadReport report, Declaration declaration) {
        String containers = declaration.get(DeclaredField.CONTAINER);
        return Stream.of(
                        differing(
                                report,
                                Detail.EXPORTER,
                                declaration.exporter(),
                                cell -> !ExporterNames.mayBeTheSame(cell, declaration.exporter())),
                        differing(
                                report,
                                Detail.CONTAINER,
                                containers,
                                cell -> !GoodsMarks.containers(cell).isEmpty()
                                        && Collections.disjoint(
                                                GoodsMarks.containers(cell), GoodsMarks.containers(containers))),
                        differing(
                                report,
                                Detail.QUANTITY,
                                declaration.get(DeclaredField.QUANTITY),
                                cell -> isLess(cell, declaration.quantity())))
                .flatMap(Function.identity());
    }

    private static Stream<OpenPoint> differing(
            ReadReport report, Detail detail, String declared, Predicate<String> differs) {
        return report.rows().rows().stream()
                .flatMap(row -> row.identity().columns().entrySet().stream())
                .distinct()
                .flatMap(cell -> stated(detail, cell.getKey(), cell.getValue()).stream())
                .distinct()
                .filter(differs)
                .map(cell -> new OpenPoint(
                        PointKind.DETAIL,
                        message("export.point.otherGoods", cell, declared),
                        List.of(report.sent().file().digest(), cell, declared)));
    }

    /** A header may give the unit of its cells in brackets. */
    private static Optional<String> stated(Detail detail, String header, String cell) {
        String unit = NumberParser.isPlain(cell)
                ? requireNonNullElse(StringUtils.substringBetween(header, "(", ")"), "")
                : "";
        return detail.isMeantBy(Resemblance.withoutAsides(header)) && detail.isGivenBy(cell)
                ? Optional.of((cell + " " + unit).strip())
                : Optional.empty();
    }

    private static boolean isLess(String cell, GoodsQuantity declared) {
        try {
            return GoodsQuantity.parse(cell)
                    .inTheUnitOf(declared)
                    .filter(amount -> amount.compareTo(declared.amount()) < 0)
                    .isPresent();
        } catch (BadValueException noQuantity) {
            return false;
        }
    }
}
