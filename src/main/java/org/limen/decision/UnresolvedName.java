package org.limen.decision;

import java.util.List;

/**
 * A name that results needed, and that the table of limits does not know.
 *
 * @param kind {@code substance} or {@code food}
 * @param suggestions the table's names that are like it, or the foods that it may mean
 */
public record UnresolvedName(String kind, String name, List<String> suggestions) {}
