package org.limen.domain.vocabulary;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A residue definition that comes with Limen.
 *
 * @param laws those that define the residue so; none if it holds wherever no other definition of it does
 * @param factors what each part is multiplied by, in the order of the parts
 * @param needsEveryPart whether a report that lacks a part says too little of the sum
 */
public record CommonSum(List<String> laws, String name, Map<String, BigDecimal> factors, boolean needsEveryPart) {
    /** The law whose definitions are taken where a table or a report speaks of a sum, and its law is not known. */
    public static final String USUAL_LAW = "eu";

    /** Returns the part that the residue is called after, if there is one. */
    public Optional<String> parent() {
        return ResidueName.of(name).calledTheSumOf();
    }

    /** Tells whether it holds in a table of some law, or of none that is known. */
    public boolean holdsIn(String law) {
        return laws.isEmpty() || laws.contains(law);
    }
}
