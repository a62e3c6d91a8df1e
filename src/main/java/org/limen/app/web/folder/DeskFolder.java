package org.limen.app.web.folder;

import static org.limen.problem.Message.message;

import io.javalin.http.HttpStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.PackCheck;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.domain.export.ExportTerms;
import org.limen.domain.text.Names;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.PackSource;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.ShippedFiles;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** The packs and tables in the server's folder. An edited pack takes over once it passes its check. */
public final class DeskFolder {

    private final Path folder;
    private final PackLocator library;
    private final Clock clock;
    private final Map<String, Slot> slots = new ConcurrentHashMap<>();

    /**
     * A pack in force.
     *
     * @param check its decision maps, among the rest
     */
    public record InForce(Policy policy, PackCheck check) {}

    /**
     * A pack as the lists show it.
     *
     * @param problem why its latest text is not in force, if it is not
     */
    public record Listed(
            String name,
            String version,
            String title,
            String digest,
            @Nullable String problem) {

        /** Returns the names of some packs. */
        public static List<String> names(List<Listed> packs) {
            return packs.stream().map(Listed::name).toList();
        }
    }

    /** Looks in a folder, and then among the usual packs. */
    public DeskFolder(Path folder, PackLocator standard, Clock clock) {
        this.folder = folder;
        this.library = standard.after(folder.resolve("rules"));
        this.clock = clock;
        library.names().forEach(this::slot);
    }

    /** Returns the packs that can decide. */
    public List<Listed> packs() {
        return library.names().stream()
                .map(this::slot)
                .flatMap(slot -> slot.listed().stream())
                .toList();
    }

    /** Returns a pack that a market names, which may be a folder of its own. */
    public Policy packOfAMarket(String nameOrFolder) {
        return slot(nameOrFolder).inForce().policy();
    }

    /** Returns the checklist that says when an undeclared consignment needs a second person. */
    public Pack checklistForRuns() {
        return slot(ExportTerms.USUAL_CHECKLIST).text();
    }

    /** Returns the names of the packs in the folder {@code drafts}. They serve studies, and never decide. */
    public List<String> drafts() {
        return namesIn("drafts")
                .filter(name -> Files.isRegularFile(
                        folder.resolve("drafts").resolve(name).resolve(PackSource.MANIFEST)))
                .toList();
    }

    /** Returns a draft, or else a pack in force. */
    public Policy draftOrPack(String name) {
        return drafts().contains(name)
                ? Policy.inForce(
                        library.layers(folder.resolve("drafts")
                                .resolve(name)
                                .toAbsolutePath()
                                .toString()),
                        Map.of())
                : pack(name).policy();
    }

    /** Returns a pack in force. */
    public InForce pack(String name) {
        if ((!slots.containsKey(name) || Path.of(name).isAbsolute())
                && !library.names().contains(name)) {
            throw new RefusedRequestException(
                    HttpStatus.NOT_FOUND, message("desk.unknownPolicy", name, Names.choices(name, library.names())));
        }
        return slot(name).inForce();
    }

    /** Returns why a pack's latest text is not in force, if it is not. */
    public Optional<String> problem(String name) {
        return slot(name).listed().map(Listed::problem);
    }

    /** Returns the names of the files in the folder for a role: {@code limits}, {@code methods} and so on. */
    public List<String> files(Job.Role role) {
        boolean documents = role == Job.Role.METHODS || role == Job.Role.PLAN;
        return namesIn(role.toString())
                .filter(name -> !documents || name.matches("(?i).*\\.(ya?ml|json)"))
                .toList();
    }

    /** Returns the path within the folder of a file that a request names, which must be one of those listed. */
    public String path(Job.Role role, String name) {
        if (!files(role).contains(name)) {
            throw new RefusedRequestException(HttpStatus.NOT_FOUND, message("desk.notInFolder", name, role));
        }
        return role + "/" + name;
    }

    /** Opens a file by its path within the folder. */
    public Source open(String path) {
        return Source.of(ShippedFiles.holds(path) ? path : folder.resolve(path).toString());
    }

    private Stream<String> namesIn(String subfolder) {
        return Arrays.stream(Objects.requireNonNullElse(
                        folder.resolve(subfolder).toFile().list(), new String[0]))
                .filter(name -> !name.startsWith("."))
                .sorted();
    }

    private Slot slot(String name) {
        return slots.computeIfAbsent(name, Slot::new);
    }

    /** One pack. It is compiled when first used or first edited, so that the server starts at once. */
    private final class Slot {

        private final String name;
        private List<PackSource> untried = List.of();
        private List<PackSource> latest = List.of();
        private @Nullable InForce good;
        private @Nullable Pack shown;
        private @Nullable String problem;

        Slot(String name) {
            this.name = name;
            attempt(() -> {
                latest = library.layers(name);
                shown = new Pack(latest, Map.of());
                untried = latest;
            });
        }

        synchronized Optional<Listed> listed() {
            refresh();
            if (shown == null) {
                return Optional.of(new Listed(name, "", "", "", problem));
            }
            return shown.isAbstract()
                    ? Optional.empty()
                    : Optional.of(new Listed(name, shown.version(), shown.title(), shown.digest(), problem));
        }

        /** Returns the last good text, without compiling one that has not changed since the start. */
        synchronized Pack text() {
            refresh();
            return shown != null ? shown : inForce().policy().pack();
        }

        synchronized InForce inForce() {
            refresh();
            if (good == null && !untried.isEmpty()) {
                // The text that the server started with, which stands in if the pack was broken before its first use.
                List<PackSource> first = untried;
                untried = List.of();
                attempt(() -> adopt(first));
            }
            if (good == null) {
                throw new ProblemException(message("desk.packNotInForce", name, problem));
            }
            return good;
        }

        private void refresh() {
            attempt(() -> {
                List<PackSource> before = latest;
                latest = List.of();
                latest = library.layers(name);
                if (!latest.equals(before)) {
                    problem = null;
                    if (shown == null || shown.isAChecklist() || !shown.isAbstract()) {
                        adopt(latest);
                    }
                }
            });
        }

        private void adopt(List<PackSource> layers) {
            Policy policy = Policy.ofAnyKind(layers);
            PackCheck check = PackCheck.of(policy, LocalDate.now(clock));
            if (!check.failures().isEmpty()) {
                throw new ProblemException(Message.joined("text.lines", check.failures()));
            }
            good = new InForce(policy, check);
            shown = policy.pack();
        }

        private void attempt(Runnable work) {
            try {
                work.run();
            } catch (ProblemException | BadValueException e) {
                problem = e.getMessage();
            }
        }
    }
}
