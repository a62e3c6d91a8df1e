package org.limen.engine.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.limen.engine.grouping.RowGroup;
import org.limen.engine.grouping.RowGroups;
import org.limen.engine.policy.drools.Policy;

/** Spreads groups over the cores in chunks, and takes up the answers in the groups' order. */
public final class ParallelWorkers {

    /** Few enough that a chunk's objects are still in the core's cache when it is written. */
    private static final int ROWS_PER_CHUNK = 200;

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** Bounds the memory in flight on a machine of any size. */
    private static final int MOST_PENDING = Math.min(8 * THREADS, 32);

    /**
     * A chunk with a sample or lot this large is finished before anything more is read, so that it has the heap to
     * itself.
     */
    private static final int ROWS_TAKEN_ALONE = 2_000;

    /** Daemons, so that a rule that never returns cannot keep the process alive. */
    static final ThreadFactory DAEMONS = work -> {
        Thread thread = new Thread(work, "limen-worker");
        thread.setDaemon(true);
        return thread;
    };

    private final List<Policy> watched;
    private final Deque<Future<Report.Step>> pending = new ArrayDeque<>();
    private List<RowGroup> chunk = new ArrayList<>();
    private int rows;

    /** What a worker does with a chunk. */
    @FunctionalInterface
    public interface ChunkWork {
        Report.Step on(List<RowGroup> chunk) throws IOException;
    }

    /** Prepares for a run under the given policies. */
    public ParallelWorkers(List<Policy> watched) {
        this.watched = watched;
    }

    /** Does the work on every group. */
    public void run(RowGroups groups, ChunkWork work) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS, DAEMONS);
        try {
            groups.forEach(group -> {
                chunk.add(group);
                rows += group.size();
                if (rows >= ROWS_PER_CHUNK) {
                    int leaving = rows < ROWS_TAKEN_ALONE ? MOST_PENDING : 0;
                    submit(pool, work);
                    drain(leaving);
                }
            });
            submit(pool, work);
            drain(0);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            pending.forEach(future -> future.cancel(false));
            pool.shutdown();
        }
    }

    /** Returns what another thread threw, to be thrown again on this one. */
    static RuntimeException unwrap(Exception wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        return wrapper.getCause() instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(wrapper.getCause());
    }

    private void submit(ExecutorService pool, ChunkWork work) {
        List<RowGroup> full = chunk;
        pending.add(pool.submit(() -> work.on(full)));
        chunk = new ArrayList<>();
        rows = 0;
    }

    private void drain(int leaving) {
        while (pending.size() > leaving) {
            try {
                pending.getFirst().get(1, TimeUnit.SECONDS).run();
                pending.removeFirst();
            } catch (TimeoutException e) {
                watched.forEach(Policy::checkProgress);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            } catch (ExecutionException e) {
                throw unwrap(e);
            }
        }
    }
}
