package org.limen.input.files;

import org.limen.domain.text.WordLists;

/** The version of Limen that is running. */
public final class BuildVersion {

    private static final WordLists BUILD = new WordLists(BuildVersion.class, "build.properties");

    private BuildVersion() {}

    /** Returns the release's number. */
    public static String version() {
        return BUILD.get("version").get(0);
    }

    /** Returns the release's number with the time of the build, which tells any two builds apart. */
    public static String id() {
        return version() + " (built " + BUILD.get("time").get(0) + ")";
    }
}
