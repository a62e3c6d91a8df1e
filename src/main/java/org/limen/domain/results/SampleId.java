package org.limen.domain.results;

/** A sample's name, exactly as the file has it. */
public record SampleId(String name) {

    @Override
    public String toString() {
        return name;
    }
}
