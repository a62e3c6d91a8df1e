package org.limen.results;

/** A sample's name, exactly as the file has it. */
public record SampleId(String name) {

    /** Stands for the rows at the top of a file that name no sample. They are never decided. */
    public static final SampleId UNNAMED = new SampleId("");

    @Override
    public String toString() {
        return name;
    }
}
