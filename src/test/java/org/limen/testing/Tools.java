package org.limen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs and fonts of the machine that some tests need. Without one, those tests are skipped and say so. */
public final class Tools {
    private Tools() {}

    /** Returns the first of some programs that is on the path. */
    public static File program(String... names) {
        Optional<File> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(path -> Arrays.stream(names).map(name -> new File(path, name)))
                .filter(File::canExecute)
                .findFirst();
        require(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow();
    }

    public static void requireAChineseFont() {
        require(
                Files.exists(Path.of("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc")),
                "the font WenQuanYi Micro Hei is not installed");
    }

    public static void require(boolean present, String lack) {
        if (!present) {
            System.out.println("A test is skipped: " + lack + ".");
            Assumptions.abort(lack);
        }
    }

    /** Runs a program, and returns all that it printed. */
    public static String run(Object... command) {
        try {
            Process process = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .redirectErrorStream(true)
                    .start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            process.onExit().join();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a PDF's pages, with their text in the places where it is printed. */
    public static List<String> pagesOf(Path pdf) {
        return List.of(run(program("pdftotext"), "-layout", pdf, "-")
                .replaceAll(" +", " ")
                .split("\f"));
    }

    /** Returns a PDF's text as Poppler extracts it, with a form feed after each page and no other line break. */
    public static String textOf(Path pdf) {
        return run(program("pdftotext"), "-raw", pdf, "-").replaceAll("[ \n\u00A0]+", " ");
    }
}
