package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RSingleton;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Utf8Strings;

/**
 * XVector's storage: buffers of bytes, and for each sequence its buffer and its start, both counted from 1, and its width.
 *
 * @param node a set's slot {@code pool}, or a single sequence's slot {@code shared}, if it was read from a file
 */
record SequencePool(
        Optional<RNode> node, List<RawList> buffers, IntegerList groups, IntegerList starts, IntegerList widths) {
    /** A few bytes can spell countless copies of a long sequence. A set with more letters than this for each stays literal. */
    private static final long MOST_COPIES = 1000;

    private static final int BUFFER_SIZE = 1 << 28;
    private static final String SHARED = "SharedRaw";
    private static final String POOL = "SharedRaw_Pool";

    static boolean isSingle(NodeReader in) {
        return VectorSlots.isS4With(in, "shared", "offset", "length");
    }

    private static Optional<List<RNode>> pointers(NodeReader in) {
        if (isSingle(in)) {
            return in.peek("shared").flatMap(shared -> shared.peek("xp")).map(pointer -> List.of(pointer.node()));
        }
        return in.peek("pool").flatMap(pool -> pool.peek("xp_list")).orElse(in).node() instanceof RList all
                ? Optional.of(all.values())
                : Optional.empty();
    }

    /** Whether the letters are in the file, are not absurdly many, and are text. */
    static boolean isReadable(NodeReader in, LetterCode code) {
        Optional<List<RNode>> pointers = pointers(in);
        Optional<NodeReader> lengths =
                isSingle(in) ? in.peek("length") : in.peek("ranges").flatMap(ranges -> ranges.peek("width"));
        if (pointers.isEmpty() || !(lengths.orElse(in).node() instanceof RInteger widths)) {
            return false;
        }
        long bytes = widths.length();
        for (RNode each : pointers.get().stream().distinct().toList()) {
            if (!(each instanceof RExternalPointer pointer && pointer.tag() instanceof RRaw buffer)) {
                return false;
            }
            bytes += buffer.length();
        }
        return Bioc.dropMissing(widths.values()).stream().mapToLong(Math::abs).sum() <= MOST_COPIES * bytes
                && (!code.isPlain() || isText(read(in).sequences(code).utf8()));
    }

    private static boolean isText(Utf8Strings text) {
        for (int row = 0; row < text.length(); row++) {
            int entry = text.entry(row);
            if (!Utf8Strings.isValid(text.page(entry), text.start(entry), text.end(entry))) {
                return false;
            }
        }
        return true;
    }

    /** Claims the slots of a set or a single sequence whose letters are in the file. */
    static SequencePool read(NodeReader in) {
        List<RawList> buffers = pointers(in).orElseThrow().stream()
                .map(pointer -> ((RRaw) ((RExternalPointer) pointer).tag()).values())
                .toList();
        if (isSingle(in)) {
            return new SequencePool(
                    Optional.of(in.slot("shared").node()),
                    buffers,
                    IntegerList.of(1),
                    in.slot("offset").value(IntegerList.class).map(offset -> offset + 1),
                    in.slot("length").value(IntegerList.class));
        }
        NodeReader ranges = in.slot("ranges");
        return new SequencePool(
                Optional.of(in.slot("pool").node()),
                buffers,
                ranges.slot("group").value(IntegerList.class),
                ranges.slot("start").value(IntegerList.class),
                ranges.slot("width").value(IntegerList.class));
    }

    /** Sequences that the code spells, one after another. None is missing. */
    static SequencePool of(StringList sequences, LetterCode code) {
        Utf8Strings text = sequences.utf8();
        int[] widths = new int[text.length()];
        Arrays.setAll(widths, text::byteCount);
        int[] groups = new int[widths.length];
        int[] starts = new int[widths.length];
        List<byte[]> buffers = new ArrayList<>();
        for (int from = 0, to = 0; from < widths.length; from = to) {
            int size = 0;
            for (; to < widths.length && (to == from || widths[to] <= BUFFER_SIZE - size); size += widths[to++]) {
                starts[to] = size + 1;
            }
            buffers.add(new byte[size]);
            Arrays.fill(groups, from, to, buffers.size());
        }
        Stretches.map(text, stretch -> {
            for (int row = stretch.fromRow(); row < stretch.toRow(); row++) {
                int entry = text.entry(row);
                int at = starts[row] - 1 + stretch.from();
                int count = stretch.to(widths[row]) - stretch.from();
                byte[] buffer = buffers.get(groups[row] - 1);
                System.arraycopy(text.page(entry), text.start(entry) + stretch.from(), buffer, at, count);
                code.encode(buffer, at, at + count);
            }
            return true;
        });
        return new SequencePool(
                Optional.empty(),
                buffers.stream().map(RawList::adopt).toList(),
                IntegerList.adopt(groups),
                IntegerList.adopt(starts),
                IntegerList.adopt(widths));
    }

    StringList sequences(LetterCode code) {
        Sizes.require(code.setClass(), "slot group", groups.length(), "value", widths.length());
        Sizes.require(code.setClass(), "slot start", starts.length(), "value", widths.length());
        int[] lengths = new int[widths.length()];
        for (int row = 0; row < lengths.length; row++) {
            int group = groups.getOrElse(row, 0);
            int start = starts.getOrElse(row, 0);
            lengths[row] = widths.getOrElse(row, -1);
            if (group < 1
                    || group > buffers.size()
                    || start < 1
                    || lengths[row] < 0
                    || start - 1L + lengths[row] > buffers.get(group - 1).length()) {
                throw new IllegalArgumentException(
                        code.setClass() + ": sequence " + row + " lies outside the stored letters");
            }
        }
        return StringList.adopt(
                Stretches.generate(lengths, (row, from, to, target, at) -> copy(row, from, to, target, at, code)));
    }

    private void copy(int row, int from, int to, byte[] target, int at, LetterCode code) {
        buffers.get(groups.get(row) - 1).copyTo(starts.get(row) - 1 + from, target, at, to - from);
        code.decode(target, at, at + to - from);
    }

    /** Whether these are the pool's sequences, in order. */
    boolean holds(StringList sequences, LetterCode code) {
        Utf8Strings text = sequences.utf8();
        return text.length() == widths.length()
                && !Stretches.map(text, stretch -> holds(text, stretch, code)).contains(false);
    }

    private boolean holds(Utf8Strings text, Stretches.Stretch stretch, LetterCode code) {
        for (int row = stretch.fromRow(); row < stretch.toRow(); row++) {
            if (text.byteCount(row) != widths.get(row)) {
                return false;
            }
            int entry = text.entry(row);
            int at = text.start(entry) + stretch.from();
            byte[] letters = new byte[stretch.to(widths.get(row)) - stretch.from()];
            copy(row, stretch.from(), stretch.from() + letters.length, letters, 0, code);
            if (!Arrays.equals(letters, 0, letters.length, text.page(entry), at, at + letters.length)) {
                return false;
            }
        }
        return true;
    }

    S4Builder addTo(S4Builder set, Names names, NodeWriter out) {
        S4Builder ranges = out.s4("GroupedIRanges", "XVector")
                .slot("group", groups)
                .slot("start", starts)
                .slot("width", widths)
                .slot("NAMES", Vectors.orNull(names, out))
                .slot("elementType", RString.of("ANY"));
        RNode pool = nodeOfClass(POOL)
                .orElseGet(() -> out.s4(POOL, "XVector")
                        .slot(
                                "xp_list",
                                RList.of(buffers.stream()
                                        .map(SequencePool::pointer)
                                        .toList()))
                        .slot(".link_to_cached_object_list", RList.of(Collections.nCopies(buffers.size(), noCache())))
                        .build());
        return set.slot("pool", pool).slot("ranges", VectorSlots.finish(ranges));
    }

    /** Adds the pool's only sequence. */
    S4Builder addSingleTo(S4Builder single, NodeWriter out) {
        RNode shared = nodeOfClass(SHARED)
                .orElseGet(() -> out.s4(SHARED, "XVector")
                        .slot("xp", pointer(buffers.get(0)))
                        .slot(".link_to_cached_object", noCache())
                        .build());
        return single.slot("shared", shared)
                .slot("offset", starts.map(start -> start - 1))
                .slot("length", widths);
    }

    private Optional<RNode> nodeOfClass(String name) {
        return node.filter(read -> VectorSlots.className(read).equals(name));
    }

    private static RNode pointer(RawList buffer) {
        return RExternalPointer.draft()
                .complete(List.of(RNull.INSTANCE, RRaw.of(buffer)), Attributes.EMPTY, Flags.NONE);
    }

    private static RNode noCache() {
        return REnvironment.draft(false)
                .complete(
                        List.of(RSingleton.EMPTY_ENVIRONMENT, RNull.INSTANCE, RNull.INSTANCE),
                        Attributes.EMPTY,
                        Flags.NONE);
    }
}
