package org.limen.output.report.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.limen.decision.ResultDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.RowIdentity;
import org.limen.facts.UncertaintySource;
import org.limen.input.results.shape.Ssd2Records;

/** One SSD2 record, changed so that it states what was judged and EFSA's business rules find no contradiction in it. */
final class Ssd2Evaluation {

    private static final String LIMIT = "evalLowLimit";
    private static final Set<String> ABOVE_THE_LIMIT = Set.of("J003A", "J031A");

    private final Ssd2Elements elements;
    private final Map<String, String> cells;
    private final ResultDecision result;

    private Ssd2Evaluation(Ssd2Elements elements, ResultDecision result) {
        this.elements = elements;
        this.cells = new HashMap<>(result.columns());
        this.result = result;
    }

    /** Adds the elements that an evaluation may fill. */
    static void makeRoom(Ssd2Elements elements) {
        elements.require("resValUncert");
        elements.require(Ssd2Report.CODE);
        if (elements.has("resValRec")) {
            elements.require("resValRecCorr");
        }
        if (elements.names().stream().anyMatch(name -> name.matches("(?i)exprResPerc.*|(fat|moist)Perc"))) {
            elements.require("exprResType");
        }
    }

    /** Returns the cells of a result's record. */
    static Map<String, String> of(ResultDecision result, Ssd2Elements elements) {
        Ssd2Evaluation record = new Ssd2Evaluation(elements, result);
        String code = result.labels().getOrDefault(Ssd2Report.CODE, "");
        record.set(Ssd2Report.CODE, code);
        BigDecimal value = result.value();
        if (value != null) {
            record.state(value);
            record.reconcile(value, code);
        }
        return record.cells;
    }

    /** U is the laboratory's, so a pack's default is never written. */
    private void state(BigDecimal value) {
        boolean isAMean = result.reported().startsWith(RowIdentity.MEAN_OF);
        Optional<BigDecimal> reported = number("resVal").filter(figure -> figure.signum() != 0);
        if (isAMean || reported.filter(figure -> figure.compareTo(value) != 0).isPresent()) {
            set("resVal", value);
            set("resType", "VAL");
            List<String> figures = result.convertedTo() == null
                    ? List.of("resValUncert", "resValUncertSD")
                    : List.of("resValUncert", "resValUncertSD", "resLOD", "resLOQ");
            reported.ifPresent(before -> figures.forEach(element -> number(element)
                    .ifPresent(figure -> set(element, Decimals.divide(figure.multiply(value), before)))));
        }
        if (result.correctedForRecovery()) {
            set("resValRecCorr", "Y");
        }
        Optional.ofNullable(result.convertedTo())
                .ifPresent(basis -> set("exprResType", Ssd2Records.codeOf(basis).orElse("")));
        BigDecimal expanded = result.expandedUncertainty();
        if (expanded != null
                && result.uncertaintySource() != UncertaintySource.DEFAULT
                && (isAMean || number("resValUncert").isEmpty())) {
            set("resValUncert", expanded);
        }
    }

    /**
     * Rules GBR33 to GBR35 set the code against the record's limit, which is optional, and is left out if it did not
     * decide.
     */
    private void reconcile(BigDecimal value, String code) {
        boolean isARange = number("evalHighLimit").isPresent();
        boolean contradicts = number(LIMIT)
                .filter(limit -> value.compareTo(limit) > 0 ? code.equals("J002A") : ABOVE_THE_LIMIT.contains(code))
                .isPresent();
        if (contradicts && !isARange) {
            set(LIMIT, "");
        }
    }

    private Optional<BigDecimal> number(String element) {
        return Optional.ofNullable(cells.get(elements.spelling(element)))
                .filter(cell -> cell.matches("\\d*[.,]?\\d+([eE][-+]?\\d{1,2})?"))
                .map(cell -> new BigDecimal(cell.replace(',', '.')));
    }

    private void set(String element, BigDecimal figure) {
        set(element, Decimals.tidy(figure.round(MathContext.DECIMAL64)).toPlainString());
    }

    private void set(String element, String text) {
        cells.put(elements.spelling(element), text);
    }
}
