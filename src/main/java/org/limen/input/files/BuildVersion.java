package org.limen.input.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version of Limen that is running. */
public final class BuildVersion {

    private static final Properties PROPERTIES = new Properties();

    static {
        try {
            PROPERTIES.load(new StringReader(Resources.text(BuildVersion.class, "build.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BuildVersion() {}

    /** Returns the release's number. */
    public static String version() {
        return PROPERTIES.getProperty("version");
    }

    /** Returns the release's number with the time of the build, which tells any two builds apart. */
    public static String id() {
        return version() + " (built " + PROPERTIES.getProperty("time") + ")";
    }
}
