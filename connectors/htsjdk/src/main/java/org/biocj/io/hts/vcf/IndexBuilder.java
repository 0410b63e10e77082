package org.biocj.io.hts.vcf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import org.biocj.utils.format.codec.BgzfOutput;
import org.jspecify.annotations.Nullable;

/**
 * Makes the index of records as they are written: a .tbi, or a .csi if a position is too large for that. It notes places in
 * the uncompressed text, since the virtual offsets are known only once all threads have compressed it.
 */
final class IndexBuilder {
    /** Two chunks of a bin become one if less text lies between them, which a reader would inflate anyway. */
    private static final int NEAR = 1 << 16;

    private static final class Sequence {
        /** For each bin of {@link Binning#CSI}, the starts and ends of its chunks in turn. */
        final Map<Integer, List<Long>> bins = new TreeMap<>();

        /** For each of the smallest windows, where the first record lies that reaches it or goes beyond. */
        final List<Long> floors = new ArrayList<>();

        final String name;
        long records;
        long end;
        int lastPosition;

        Sequence(String name) {
            this.name = name;
        }
    }

    private final Map<String, Sequence> sequences = new LinkedHashMap<>();
    private @Nullable Sequence current;
    private @Nullable String disorder;
    private long farthest;

    /** Notes a record from its first to its last position, counted from 1, and the bytes that it takes. */
    void add(String name, int position, int last, long from, long to) {
        Sequence sequence = current;
        if (disorder != null) {
            return;
        } else if (sequence == null || !sequence.name.equals(name)) {
            sequence = new Sequence(name);
            current = sequence;
            disorder = sequences.put(name, sequence) == null ? null : name + ":" + position;
        } else if (position < sequence.lastPosition) {
            disorder = name + ":" + position;
        }
        // A telomere has the position 0.
        long start = Math.max(0, position - 1);
        long end = Math.max(start + 1, last);
        List<Long> chunks = sequence.bins.computeIfAbsent(Binning.CSI.binOf(start, end), bin -> new ArrayList<>(2));
        if (!chunks.isEmpty() && from - chunks.get(chunks.size() - 1) < NEAR) {
            chunks.set(chunks.size() - 1, to);
        } else {
            chunks.addAll(List.of(from, to));
        }
        while (sequence.floors.size() <= (end - 1) >> Binning.CSI.shift()) {
            sequence.floors.add(from);
        }
        sequence.records++;
        sequence.end = to;
        sequence.lastPosition = position;
        farthest = Math.max(farthest, end);
    }

    /** The place of the first record that is out of order. There can then be no index. */
    Optional<String> disorder() {
        return Optional.ofNullable(disorder);
    }

    boolean isCsi() {
        return farthest > Binning.TBI.span();
    }

    void write(OutputStream out, LongUnaryOperator offsets) throws IOException {
        BgzfOutput.write(out, index -> {
            index.write(head());
            for (Sequence sequence : sequences.values()) {
                index.write(body(sequence, offsets));
            }
            // The number of records without a position.
            index.write(new byte[Long.BYTES]);
        });
    }

    private byte[] head() {
        StringBuilder ended = new StringBuilder();
        sequences.keySet().forEach(name -> ended.append(name).append('\0'));
        byte[] names = ended.toString().getBytes(StandardCharsets.UTF_8);
        int described = 7 * Integer.BYTES + names.length;
        byte[] bytes = new byte[described + (isCsi() ? 5 : 2) * Integer.BYTES];
        ByteBuffer head = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (isCsi()) {
            head.putInt(TabixIndex.CSI)
                    .putInt(Binning.CSI.shift())
                    .putInt(Binning.CSI.depth())
                    .putInt(described);
        } else {
            head.putInt(TabixIndex.TBI).putInt(sequences.size());
        }
        // The columns of the sequence, the start and the end; the mark of comments; the lines to skip.
        head.putInt(TabixIndex.VCF).putInt(1).putInt(2).putInt(0).putInt('#').putInt(0);
        head.putInt(names.length).put(names);
        if (isCsi()) {
            head.putInt(sequences.size());
        }
        return bytes;
    }

    private byte[] body(Sequence sequence, LongUnaryOperator offsets) {
        Binning binning = isCsi() ? Binning.CSI : Binning.TBI;
        int bins = sequence.bins.size() + 1;
        int longs = bins
                + 4
                + sequence.bins.values().stream().mapToInt(List::size).sum()
                + (isCsi() ? bins : sequence.floors.size());
        byte[] bytes = new byte[longs * Long.BYTES + (isCsi() ? 1 : 2) * Integer.BYTES];
        ByteBuffer body = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        body.putInt(bins);
        sequence.bins.forEach((bin, chunks) -> {
            long start = Binning.CSI.startOf(bin);
            body.putInt(binning.binOf(start, start + (1L << Binning.CSI.shiftOfLevel(Binning.CSI.levelOf(bin)))));
            if (isCsi()) {
                body.putLong(offsets.applyAsLong(sequence.floors.get((int) (start >> binning.shift()))));
            }
            body.putInt(chunks.size() / 2);
            chunks.forEach(place -> body.putLong(offsets.applyAsLong(place)));
        });
        body.putInt(binning.summaryBin());
        if (isCsi()) {
            body.putLong(0);
        }
        body.putInt(2).putLong(offsets.applyAsLong(sequence.floors.get(0))).putLong(offsets.applyAsLong(sequence.end));
        body.putLong(sequence.records).putLong(0);
        if (!isCsi()) {
            body.putInt(sequence.floors.size());
            sequence.floors.forEach(place -> body.putLong(offsets.applyAsLong(place)));
        }
        return bytes;
    }
}
