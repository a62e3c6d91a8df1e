package org.limen.facts;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.limen.domain.vocabulary.Food;

/** What a run knows beside its rows, and a fact consults. Internal. */
public interface RunKnowledge {

    /** Returns the day as of which the run decides. */
    LocalDate decisionDate();

    /** Returns a pack's parameter as it stands for a fact. */
    String parameter(String name, Context context);

    /** Returns the row that one of a pack's look-up tables has for a fact, as cells by the keys of their headers. */
    Optional<Map<String, String>> lookUp(String table, Context context);

    /** Tells whether a food is certainly a kind of another, or a member of a group. */
    boolean liesIn(Food food, String broader);
}
