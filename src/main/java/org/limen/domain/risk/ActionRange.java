package org.limen.domain.risk;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The measured results for which a pack orders one action. A pack's ranges follow each other from zero upward.
 *
 * @param upTo where it ends; null for the last
 */
public record ActionRange(@Nullable BigDecimal upTo, String action, boolean cleared) {}
