package org.limen.engine.policy;

import static org.limen.problem.Message.message;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.input.files.Resources;
import org.limen.input.files.ShippedFiles;
import org.limen.input.files.YamlNode;
import org.limen.problem.ProblemException;

/** Finds packs by name: in the given folders, then among those that travel in the jar. */
public final class PackLocator {

    private static final Pattern NAME = Pattern.compile("\\w[-\\w.]*");
    private static final String BUNDLED = "/org/limen/rules";
    private static final int MOST_LAYERS = 20;

    private final List<Path> folders;

    /** Creates a library over folders whose subfolders are packs. */
    public PackLocator(List<Path> folders) {
        this.folders = List.copyOf(folders);
    }

    /** Returns the library over {@code LIMEN_RULES}, which the launcher sets to the {@code rules} folder beside it. */
    public static PackLocator standard() {
        return new PackLocator(ShippedFiles.folders("LIMEN_RULES"));
    }

    /** Returns a library that looks in one more folder first. */
    public PackLocator after(Path folder) {
        return new PackLocator(
                Stream.concat(Stream.of(folder), folders.stream()).toList());
    }

    /** Returns the names of all packs. */
    public SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(bundled(PackLocator::namesIn));
        folders.forEach(folder -> names.addAll(namesIn(folder)));
        return names;
    }

    /**
     * Reads a pack and those that it extends, the pack itself first. A bare name means the library's pack if it has
     * one, so that a stray folder in the working directory cannot pass for a shipped pack.
     */
    public List<PackSource> layers(String nameOrFolder) {
        PackSource top = named(nameOrFolder, Set.of())
                .or(() -> inFolder(nameOrFolder))
                .orElseThrow(() -> new ProblemException(
                        message("pack.unknownPack", nameOrFolder, Names.choices(nameOrFolder, names()))));
        List<PackSource> layers = new ArrayList<>(List.of(top));
        Set<String> seen = new HashSet<>();
        PackLocator nearby = this;
        for (PackSource layer = top; ; ) {
            Optional<YamlNode> parent = layer.manifest().find("extends");
            if (parent.isEmpty()) {
                return layers;
            }
            Path folder = Path.of(layer.location()).toAbsolutePath().normalize();
            seen.add(folder.toString());
            boolean onDisk = !layer.location().startsWith("(");
            nearby = onDisk ? nearby.after(folder.resolveSibling("")) : nearby;
            String name = parent.get().text();
            Optional<PackSource> found = nearby.named(name, seen).or(() -> inFolder(folder + File.separator + name));
            if (found.isEmpty() || layers.size() > MOST_LAYERS) {
                throw parent.get().problem(message("pack.parentNotFound", name, Names.choices(name, names())));
            }
            layer = found.get();
            layers.add(layer);
        }
    }

    private Optional<PackSource> named(String name, Set<String> except) {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(folder -> isPack(folder)
                        && !except.contains(folder.toAbsolutePath().normalize().toString()))
                .findFirst()
                .map(folder -> PackSource.read(folder, folder.toString()))
                .or(() -> bundled(root -> Optional.of(root.resolve(name))
                        .filter(PackLocator::isPack)
                        .map(folder -> PackSource.read(folder, "(built in) " + name))));
    }

    private static Optional<PackSource> inFolder(String name) {
        return Optional.of(Path.of(name))
                .filter(PackLocator::isPack)
                .map(folder -> PackSource.read(folder, folder.toString()));
    }

    private static boolean isPack(Path folder) {
        return Files.isRegularFile(folder.resolve(PackSource.MANIFEST));
    }

    private static List<String> namesIn(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(root)) {
            return entries.filter(PackLocator::isPack)
                    .map(folder -> folder.getFileName().toString())
                    .toList();
        } catch (IOException e) {
            throw ProblemException.of(root.toString(), e);
        }
    }

    private static <T> T bundled(Function<Path, T> work) {
        return Resources.inFolder(BUNDLED, work);
    }
}
