package org.limen.engine.policy;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.tables.LookUpTable;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** A pack's look-up tables. One replaces that of the same name in a pack that its own extends. */
public final class LookUpTables {
    private final Map<String, LookUpTable> tables = new TreeMap<>();

    /** Reads the tables, and refuses a rule that names a table or a column which is not there. */
    LookUpTables(List<PackSource> layers, RuleSet rules) {
        for (PackSource layer : layers) {
            Set<String> own = new HashSet<>();
            layer.law()
                    .forEach((file, cells) -> PackSource.lookUpName(file, cells).ifPresent(name -> {
                        if (!own.add(Names.key(name))) {
                            throw new ProblemException(layer.path(file), 0, message("pack.lookUpRepeated", name));
                        }
                        tables.computeIfAbsent(Names.key(name), absent -> new LookUpTable(layer.path(file), cells));
                    }));
        }
        for (Rule rule : rules.all()) {
            rule.code()
                    .calls("listedIn", "lookUp", "lookUpNumber")
                    .filter(call -> call.string(0).isPresent())
                    .forEach(call -> requireThere(rule, call));
        }
    }

    /** Returns all of them. */
    public Collection<LookUpTable> all() {
        return Collections.unmodifiableCollection(tables.values());
    }

    LookUpTable named(String name) {
        LookUpTable table = tables.get(Names.key(name));
        if (table == null) {
            throw new BadValueException(message("pack.noLookUp", name));
        }
        return table;
    }

    private void requireThere(Rule rule, DrlCode.DrlCall call) {
        try {
            LookUpTable table = named(call.string(0).orElseThrow().value());
            call.string(1)
                    .map(DrlToken::value)
                    .ifPresent(column -> require(table.has(column), "pack.noLookUpColumn", table.file(), column));
        } catch (BadValueException e) {
            throw new ProblemException(rule.problem(call.name().start(), Message.of(e)));
        }
    }
}
