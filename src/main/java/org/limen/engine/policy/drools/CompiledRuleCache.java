package org.limen.engine.policy.drools;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.limen.input.files.UserCache;

/** The classes that packs were compiled to. */
final class CompiledRuleCache {
    private static final int MOST_FILES = 200;
    private final UserCache files;

    CompiledRuleCache(Path folder) {
        this.files = new UserCache(folder, "rules", MOST_FILES);
    }

    static CompiledRuleCache standard() {
        return new CompiledRuleCache(UserCache.standardFolder());
    }

    Optional<Map<String, byte[]>> read(String key) {
        return files.read(key, in -> {
            Map<String, byte[]> classes = new TreeMap<>();
            for (int left = in.integer(); left > 0; left--) {
                String name = in.text();
                ByteBuffer stored = in.block();
                byte[] code = new byte[stored.remaining()];
                stored.get(code);
                classes.put(name, code);
            }
            return classes;
        });
    }

    boolean write(String key, Map<String, byte[]> classes) {
        return files.write(
                key,
                out -> out.list(
                        classes.entrySet(),
                        compiled -> out.text(compiled.getKey()).block(ByteBuffer.wrap(compiled.getValue()))));
    }
}
