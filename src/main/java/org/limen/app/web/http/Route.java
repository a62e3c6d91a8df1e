package org.limen.app.web.http;

import io.javalin.http.HandlerType;
import java.util.List;
import java.util.stream.Stream;
import org.limen.app.web.access.Right;

/**
 * One thing that can be asked of the desk.
 *
 * @param parameters the names that it takes; one that ends in {@code *} stands for all that start so
 * @param mostMebibytes how much may be sent with it
 * @param takesAFile whether a file is sent: by a program as the body, by a page in the field {@code file}
 */
public record Route(
        HandlerType method, String path, Right right, List<String> parameters, int mostMebibytes, boolean takesAFile) {
    /** The size of an ordinary upload. */
    public static final int USUAL_MEBIBYTES = 10;

    /** Starts a route that only reads. */
    public static Route get(String path, Right right) {
        return new Route(HandlerType.GET, path, right, List.of(), USUAL_MEBIBYTES, false);
    }

    /** Starts a route that sends something. */
    public static Route post(String path, Right right) {
        return new Route(HandlerType.POST, path, right, List.of(), USUAL_MEBIBYTES, false);
    }

    /** Adds parameters. */
    public Route taking(String... names) {
        return taking(List.of(names));
    }

    /** Adds parameters. */
    public Route taking(List<String> names) {
        return new Route(
                method,
                path,
                right,
                Stream.concat(parameters.stream(), names.stream()).distinct().toList(),
                mostMebibytes,
                takesAFile);
    }

    /** Lets it take a file. */
    public Route withAFile(int mebibytes) {
        return new Route(method, path, right, parameters, mebibytes, true);
    }

    /** Returns the same route at another path. */
    public Route at(String other) {
        return new Route(method, other, right, parameters, mostMebibytes, takesAFile);
    }

    boolean isOfTheApi() {
        return path.startsWith(RouteTable.API + "/");
    }

    boolean takes(String name) {
        return parameters.stream()
                .anyMatch(known -> known.endsWith("*")
                        ? name.startsWith(known.substring(0, known.length() - 1))
                        : known.equals(name));
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
