package org.limen.engine.policy.drools;

import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.AccumulateFunction;
import org.limen.domain.vocabulary.Named;
import org.limen.facts.NameTests;

/** Collects names for {@code accumulate}. The collection shows each one's main name, and contains it by any name. */
@SuppressWarnings("NonApiType") // Drools wants a context that is Serializable.
public abstract sealed class NameCollector implements AccumulateFunction<ArrayList<Object>> {
    private static final long serialVersionUID = 1L;

    /** Takes the place of {@code collectList}. */
    public static final class AsAList extends NameCollector {
        private static final long serialVersionUID = 1L;

        @Override
        public List<String> getResult(ArrayList<Object> collected) {
            List<Object> names = List.copyOf(collected);
            return new ArrayList<>(shown(names)) {
                private static final long serialVersionUID = 1L;

                @Override
                public boolean contains(@Nullable Object name) {
                    return NameTests.among(name, names);
                }
            };
        }

        @Override
        public Class<?> getResultType() {
            return List.class;
        }
    }

    /** Takes the place of {@code collectSet}. */
    public static final class AsASet extends NameCollector {
        private static final long serialVersionUID = 1L;

        @Override
        public Set<String> getResult(ArrayList<Object> collected) {
            List<Object> names = List.copyOf(collected);
            return new LinkedHashSet<>(shown(names)) {
                private static final long serialVersionUID = 1L;

                @Override
                public boolean contains(@Nullable Object name) {
                    return NameTests.among(name, names);
                }
            };
        }

        @Override
        public Class<?> getResultType() {
            return Set.class;
        }
    }

    private static List<String> shown(List<Object> names) {
        return names.stream()
                .map(name -> name instanceof Named named ? named.mainName() : name.toString())
                .toList();
    }

    @Override
    public ArrayList<Object> createContext() {
        return new ArrayList<>();
    }

    @Override
    public void init(ArrayList<Object> names) {
        names.clear();
    }

    @Override
    public void accumulate(ArrayList<Object> names, Object name) {
        names.add(name);
    }

    @Override
    public void reverse(ArrayList<Object> names, Object name) {
        names.remove(name);
    }

    @Override
    public boolean supportsReverse() {
        return true;
    }

    @Override
    public void writeExternal(ObjectOutput out) {
        // The function holds no state.
    }

    @Override
    public void readExternal(ObjectInput in) {
        // The function holds no state.
    }
}
