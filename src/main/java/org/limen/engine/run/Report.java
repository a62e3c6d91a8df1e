package org.limen.engine.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.Summary;

/** Takes a run's decisions as they are made. */
public interface Report extends Closeable {

    /** Work that must be done in order, on the run's own thread. */
    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    /** Starts a report. A run may call this twice, and then drops the first. */
    @FunctionalInterface
    interface Factory {
        Report start() throws IOException;
    }

    /** Does what can be done for some consignments on any thread, and returns what is left to do in order. */
    Step prepare(List<Consignment> consignments) throws IOException;

    /** Ends the report. Only a run that an earlier release stored has no reading. */
    void finish(Summary summary, @Nullable FileReading reading) throws IOException;

    @Override
    default void close() throws IOException {}
}
