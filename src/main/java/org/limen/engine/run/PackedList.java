package org.limen.engine.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.limen.decision.LotDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.text.Memo;
import org.limen.problem.Problem;

/**
 * A list of decisions that can only grow. What the heap has no room for it keeps as compressed JSON, a twentieth of
 * their size, and makes them again when they are read. So read it in order.
 */
public final class PackedList<T> extends AbstractList<T> {
    /** About a tenth of the heap, which in 256 MB is 10,000 results. */
    private static final long RESULTS_KEPT_AS_THEY_ARE = Runtime.getRuntime().maxMemory() / 25_000;

    private static final int RESULTS_IN_A_BLOCK = 500;
    private static final Supplier<JsonMapper> JSON = Memo.once(() -> JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build());
    private final Class<T> type;
    private final long keptAsTheyAre;
    private final ToIntFunction<T> results;
    private final List<T> first = new ArrayList<>();
    private final NavigableMap<Integer, byte[]> blocks = new TreeMap<>();
    private final List<T> last = new ArrayList<>();
    private volatile PackedBlock<T> lastRead = new PackedBlock<>(0, List.of());
    private int size;
    private int resultsInFirst;
    private int resultsInLast;

    private record PackedBlock<T>(int start, List<T> items) {}

    private PackedList(Class<T> type, ToIntFunction<T> results) {
        this(type, results, RESULTS_KEPT_AS_THEY_ARE);
    }

    PackedList(Class<T> type, ToIntFunction<T> results, long keptAsTheyAre) {
        this.keptAsTheyAre = keptAsTheyAre;
        this.type = type;
        this.results = results;
    }

    /** Returns an empty list of samples. */
    public static PackedList<SampleDecision> ofSamples() {
        return new PackedList<>(
                SampleDecision.class,
                sample -> 1 + sample.results().size() + sample.undecided().size());
    }

    /** Returns an empty list of lots. */
    public static PackedList<LotDecision> ofLots() {
        return new PackedList<>(LotDecision.class, lot -> 1 + lot.analytes().size());
    }

    /** Returns an empty list of problems. */
    public static PackedList<Problem> ofProblems() {
        return new PackedList<>(Problem.class, problem -> 1);
    }

    /** Returns the type of its items. */
    public Class<T> type() {
        return type;
    }

    @Override
    public boolean add(T item) {
        size++;
        if (resultsInFirst < keptAsTheyAre) {
            resultsInFirst += results.applyAsInt(item);
            return first.add(item);
        }
        last.add(item);
        resultsInLast += results.applyAsInt(item);
        if (resultsInLast >= RESULTS_IN_A_BLOCK) {
            blocks.put(size - last.size(), pack(last));
            last.clear();
            resultsInLast = 0;
        }
        return true;
    }

    @Override
    public T get(int index) {
        if (index < first.size()) {
            return first.get(index);
        }
        if (index >= size - last.size()) {
            return last.get(index - size + last.size());
        }
        Map.Entry<Integer, byte[]> packed = requireNonNull(blocks.floorEntry(index));
        PackedBlock<T> block = lastRead;
        if (block.start != packed.getKey()) {
            block = new PackedBlock<>(packed.getKey(), unpack(packed.getValue()));
            lastRead = block;
        }
        return block.items.get(index - block.start);
    }

    @Override
    public int size() {
        return size;
    }

    private byte[] pack(List<T> items) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, quick)) {
            JSON.get().writeValue(out, items);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            quick.end();
        }
        return bytes.toByteArray();
    }

    private List<T> unpack(byte[] bytes) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return JSON.get().readerForListOf(type).readValue(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
