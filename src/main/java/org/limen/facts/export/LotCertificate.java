package org.limen.facts.export;

import java.math.BigDecimal;

/**
 * A certificate of another consignment of the same lot, which was not withdrawn.
 *
 * @param comparable whether its quantities can be given in this consignment's unit; they are 0 if not
 * @param lotAmount the size of the lot, as that consignment declared it
 * @param sharesASample whether it rests on a sample that this consignment has too
 */
public record LotCertificate(
        String number,
        boolean comparable,
        BigDecimal amount,
        BigDecimal lotAmount,
        boolean expired,
        boolean sharesASample)
        implements ExportFact {}
