package org.limen.engine.policy.drools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;
import static org.limen.problem.Message.verbatim;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.limen.engine.policy.RuleSet;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.Rule;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Compiles DRL to the classes of Drools' executable model, or says which line of which file is at fault. */
final class DrlCompiler {

    private static final Pattern FILE = Pattern.compile("file(\\d+)\\.drl");
    private static final Pattern SYNTAX = Pattern.compile("\\[ERR \\d+] Line (\\d+):\\d+ (.*)");
    private static final Pattern CULPRIT =
            Pattern.compile("(?:expression|class|type|field|method)\\W+([\\w$][^\\n(]*?)(?:\\(.*)?$|^([\\w$.]+)"
                    + " cannot be resolved|The (?:method|constructor) (\\w+)");
    /** What shows that a message is about the Java that Drools wrote, and not about the rule. */
    private static final Pattern GENERATED =
            Pattern.compile("org\\.drools|Exception|\\b(_this|var_|D\\.|RuleArithmetic|NameTests|named[AC])");

    private static final Pattern MISSING_METHOD = Pattern.compile("Method (\\w+) on class (?:\\w+\\.)*(\\w+) with .*");
    private static final String CLASS = ".class";

    private final RuleSet rules;

    private record Failure(String path, String text) {}

    private record Compilation(
            Map<String, byte[]> classes, @Nullable Failure failure) {}

    DrlCompiler(RuleSet rules) {
        this.rules = rules;
    }

    /** Returns the byte code by class name. */
    Map<String, byte[]> compile() {
        Compilation whole = attempt(rule -> true);
        if (whole.failure != null) {
            throw new ProblemException(locate(whole.failure));
        }
        return whole.classes;
    }

    /**
     * Only syntax errors come with a line. For the others Drools names generated Java, or nothing, or throws; so the
     * rule at fault is found by halving.
     */
    private Problem locate(Failure failure) {
        Matcher syntax = SYNTAX.matcher(failure.text);
        if (syntax.find()) {
            return Problem.at(
                    fileOf(failure),
                    Math.max(1, Integer.parseInt(syntax.group(1))),
                    message("drl.syntaxError", syntax.group(2)));
        }
        List<Rule> all = List.copyOf(rules.all());
        int sound = -1;
        int faulty = all.size();
        Failure first = failure;
        while (faulty - sound > 1) {
            int middle = (sound + faulty + 1) / 2;
            Failure found = attempt(all.subList(0, middle)::contains).failure;
            if (found == null) {
                sound = middle;
            } else {
                faulty = middle;
                first = found;
            }
        }
        String reason = first.text
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("(?:: )?\\(line \\d+,col \\d+\\)(.*?), expected.*", "$1");
        if (faulty == 0) {
            return Problem.at(fileOf(first), 1, message("drl.errorOutsideRules", reason));
        }
        Rule rule = all.get(faulty - 1);
        if (reason.matches("The constructor \\w+\\((Verdict|Classification), String.*")) {
            return rule.problem(position(rule, reason), message("drl.subjectExpected", reason));
        }
        if (reason.matches("The method (expr\\(.*|\\w+\\(\\) is undefined for the type Object)")) {
            return rule.problem(Math.max(0, keyword(rule, "when")), message("drl.untypedVariable"));
        }
        Matcher missing = MISSING_METHOD.matcher(reason);
        if (missing.matches()) {
            return rule.problem(position(rule, reason), message("drl.noSuchCall", missing.group(2), missing.group(1)));
        }
        if (reason.contains(";")) {
            return rule.problem(position(rule, reason), verbatim(reason));
        }
        return rule.problem(
                position(rule, reason),
                GENERATED.matcher(reason).find() ? message("drl.notUnderstood") : message("drl.compileError", reason));
    }

    /** Returns where in a rule the words that a message quotes stand, else the start of its consequence or itself. */
    private static int position(Rule rule, String reason) {
        int conditions = Math.max(0, keyword(rule, "when"));
        Matcher culprit = CULPRIT.matcher(reason);
        while (culprit.find()) {
            for (int group = 1; group <= culprit.groupCount(); group++) {
                String word =
                        culprit.group(group) == null ? "" : culprit.group(group).replaceFirst("[^\\w$].*", "");
                Matcher place = Pattern.compile("(?<![\\w$])" + Pattern.quote(word) + "\\b")
                        .matcher(rule.text());
                if (!word.isEmpty() && place.find(conditions)) {
                    return place.start();
                }
            }
        }
        return Math.max(0, keyword(rule, reason.contains("consequence") ? "then" : "when"));
    }

    /** Returns the position of the first thing after a keyword, or -1. */
    private static int keyword(Rule rule, String word) {
        DrlCode after = rule.code().after(word);
        return after.size() == 0 ? -1 : after.at(0).start();
    }

    private String fileOf(Failure failure) {
        Matcher file = FILE.matcher(failure.path);
        return rules.files()
                .get(
                        file.find()
                                ? Integer.parseInt(file.group(1))
                                : rules.files().size() - 1)
                .name();
    }

    private Compilation attempt(Predicate<Rule> chosen) {
        List<String> written = rules.forDrools(chosen);
        Set<String> focused = rules.all().stream()
                .filter(rule -> rule.consequence().mentions("setFocus"))
                .flatMap(rule -> rule.consequence().tokens().filter(DrlToken::isString))
                .map(DrlToken::value)
                .collect(Collectors.toSet());
        List<String> texts = IntStream.range(0, written.size())
                .mapToObj(i -> DrlAdapter.adapt(
                        rules.files().get(i).name(), written.get(i), focused, rules.booleanFunctions()))
                .toList();
        // Drools registers every build under one release id in a repository that the whole process shares.
        synchronized (DrlCompiler.class) {
            KieServices services = KieServices.get();
            KieFileSystem files = services.newKieFileSystem();
            for (int i = 0; i < texts.size(); i++) {
                files.write(
                        "src/main/resources/rules/file" + i + ".drl",
                        services.getResources()
                                .newByteArrayResource(texts.get(i).getBytes(UTF_8), UTF_8.name()));
            }
            try {
                return outcome(services.newKieBuilder(files, DrlCompiler.class.getClassLoader())
                        .buildAll(ExecutableModelProject.class));
            } catch (RuntimeException | LinkageError e) {
                return new Compilation(
                        Map.of(),
                        new Failure(
                                "",
                                e instanceof ClassCastException
                                        ? message("drl.tooMuchArithmetic").toString()
                                        : message(
                                                        "drl.cannotCompile",
                                                        Objects.requireNonNullElse(e.getCause(), e)
                                                                .getMessage())
                                                .toString()));
            }
        }
    }

    private static Compilation outcome(KieBuilder builder) {
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            return new Compilation(
                    Map.of(),
                    new Failure(
                            String.valueOf(errors.get(0).getPath()),
                            errors.get(0).getText()));
        }
        InternalKieModule module = (InternalKieModule) builder.getKieModule();
        Map<String, byte[]> classes = new TreeMap<>();
        for (String file : module.getFileNames()) {
            if (file.endsWith(CLASS)) {
                classes.put(file.substring(0, file.length() - CLASS.length()).replace('/', '.'), module.getBytes(file));
            }
        }
        // Some faults show only when the rule base is built, and they too need a line.
        RuleBaseLoader.load(classes);
        return new Compilation(classes, null);
    }
}
