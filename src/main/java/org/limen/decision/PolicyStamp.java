package org.limen.decision;

/**
 * Which pack decided.
 *
 * @param digest a hash of every file of the pack that bears on decisions
 * @param title the decision rule in one line
 */
public record PolicyStamp(String name, String version, String digest, String title) {

    private static final int SHORT_DIGEST = "sha256:".length() + 12;

    @Override
    public String toString() {
        return name + " " + version + " (" + digest.substring(0, Math.min(SHORT_DIGEST, digest.length())) + ")";
    }
}
