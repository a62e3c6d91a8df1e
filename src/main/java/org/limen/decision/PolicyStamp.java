package org.limen.decision;

import org.jspecify.annotations.Nullable;

/**
 * Which pack decided.
 *
 * @param digest a hash of every file of the pack that bears on decisions
 * @param title the decision rule in one line
 * @param market the market that it decided for, if any
 * @param border where the decisions are the exporter's answer, the market's own pack, which had to clear the goods too
 */
public record PolicyStamp(
        String name,
        String version,
        String digest,
        String title,
        @Nullable MarketStamp market,
        @Nullable PolicyStamp border) {

    private static final int SHORT_DIGEST = "sha256:".length() + 12;

    /** Stamps a pack that decides for no market. */
    public PolicyStamp(String name, String version, String digest, String title) {
        this(name, version, digest, title, null, null);
    }

    @Override
    public String toString() {
        return name + " " + version + " (" + digest.substring(0, Math.min(SHORT_DIGEST, digest.length())) + ")"
                + (market == null ? "" : " for " + market.title());
    }
}
