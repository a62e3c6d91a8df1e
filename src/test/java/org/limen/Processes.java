package org.limen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.limen.input.files.BuildVersion;

/** Runs programs as a user would. */
record Processes(int status, String output) {

    static final Path JAR = Path.of("target/limen.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static ProcessBuilder in(Path folder, Object... command) {
        return new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
    }

    static Processes run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Processes(process.waitFor(), output);
    }

    /** Returns the output of a program that must succeed. */
    static String succeed(ProcessBuilder builder) throws IOException, InterruptedException {
        Processes run = run(builder);
        assertThat(run.status).as("%s%n%s", builder.command(), run.output).isZero();
        return run.output;
    }

    /** Unpacks the release archive, and returns its folder. */
    static Path install(Path folder) throws IOException, InterruptedException {
        String name = "limen-" + BuildVersion.version();
        succeed(in(folder, JAVA.replaceFirst("java$", "jar"), "xf", JAR.resolveSibling(name + ".zip")));
        assertThat(folder.resolve(name).resolve("limen").toFile().setExecutable(true))
                .isTrue();
        return folder.resolve(name);
    }
}
