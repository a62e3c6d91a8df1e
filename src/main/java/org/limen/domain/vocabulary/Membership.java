package org.limen.domain.vocabulary;

/**
 * A commodity and the name or code of its group, which is empty at the top.
 *
 * @param certain false where the commodity is only thought to be in the group
 */
public record Membership(Term commodity, String parent, boolean certain) {}
