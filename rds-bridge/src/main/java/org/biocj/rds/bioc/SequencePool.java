package org.biocj.rds.bioc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;

/**
 * XVector's storage: buffers of bytes, and for each sequence its buffer and its start, both counted from 1, and its width.
 */
record SequencePool(RNode node, List<RawList> buffers, IntegerList groups, IntegerList starts, IntegerList widths) {
    /** A few bytes can spell countless copies of a long sequence. A set with more letters than this for each stays literal. */
    private static final long MOST_COPIES = 1000;

    private static final int BUFFER_SIZE = 1 << 28;

    static boolean isReadable(NodeReader set) {
        if (!(set.peek("pool").flatMap(pool -> pool.peek("xp_list")).orElse(set).node() instanceof RList pointers)
                || !(set.peek("ranges")
                                .flatMap(ranges -> ranges.peek("width"))
                                .orElse(set)
                                .node()
                        instanceof RInteger widths)) {
            return false;
        }
        long bytes = widths.length();
        for (RNode each : pointers.values().stream().distinct().toList()) {
            if (!(each instanceof RExternalPointer pointer && pointer.tag() instanceof RRaw buffer)) {
                return false;
            }
            bytes += buffer.length();
        }
        return Bioc.dropMissing(widths.values()).stream().mapToLong(Math::abs).sum() <= MOST_COPIES * bytes;
    }

    /** Claims the slots of a set that {@link #isReadable}. */
    static SequencePool read(NodeReader set) {
        NodeReader pool = set.slot("pool");
        NodeReader ranges = set.slot("ranges");
        return new SequencePool(
                pool.node(),
                pool.slot("xp_list").value(RList.class).values().stream()
                        .map(pointer -> ((RRaw) ((RExternalPointer) pointer).tag()).values())
                        .toList(),
                ranges.slot("group").value(IntegerList.class),
                ranges.slot("start").value(IntegerList.class),
                ranges.slot("width").value(IntegerList.class));
    }

    /** Sequences that the alphabet spells, one after another. */
    static SequencePool of(StringList sequences, Alphabet alphabet, NodeWriter out) {
        int[] widths = sequences.stream().mapToInt(String::length).toArray();
        int[] groups = new int[widths.length];
        int[] starts = new int[widths.length];
        List<RawList> buffers = new ArrayList<>();
        for (int from = 0, to = 0; from < widths.length; from = to) {
            int size = 0;
            for (; to < widths.length && (to == from || widths[to] <= BUFFER_SIZE - size); size += widths[to++]) {
                starts[to] = size + 1;
            }
            byte[] codes = new byte[size];
            for (int row = from; row < to; row++) {
                String sequence = sequences.get(row);
                for (int i = 0; i < widths[row]; i++) {
                    codes[starts[row] - 1 + i] = alphabet.code(sequence.charAt(i));
                }
            }
            buffers.add(RawList.adopt(codes));
            Arrays.fill(groups, from, to, buffers.size());
        }
        return new SequencePool(
                node(buffers, out),
                buffers,
                IntegerList.adopt(groups),
                IntegerList.adopt(starts),
                IntegerList.adopt(widths));
    }

    private static RNode node(List<RawList> buffers, NodeWriter out) {
        List<RNode> pointers = buffers.stream()
                .<RNode>map(buffer -> RExternalPointer.draft()
                        .complete(List.of(RNull.INSTANCE, RRaw.of(buffer)), Attributes.EMPTY, Flags.NONE))
                .toList();
        RNode noCache = REnvironment.draft(false)
                .complete(
                        List.of(RSingleton.EMPTY_ENVIRONMENT, RNull.INSTANCE, RNull.INSTANCE),
                        Attributes.EMPTY,
                        Flags.NONE);
        return out.s4("SharedRaw_Pool", "XVector")
                .slot("xp_list", RList.of(pointers))
                .slot(".link_to_cached_object_list", RList.of(Collections.nCopies(pointers.size(), noCache)))
                .build();
    }

    StringList sequences(Alphabet alphabet) {
        Sizes.require(alphabet.setClass(), "slot group", groups.length(), "value", widths.length());
        Sizes.require(alphabet.setClass(), "slot start", starts.length(), "value", widths.length());
        Utf8Builder sequences = new Utf8Builder(widths.length());
        for (int row = 0; row < widths.length(); row++) {
            byte[] letters = sequence(row, alphabet);
            sequences.add(letters, 0, letters.length);
        }
        return StringList.adopt(sequences.build());
    }

    private byte[] sequence(int row, Alphabet alphabet) {
        int group = groups.getOrElse(row, 0);
        int start = starts.getOrElse(row, 0);
        int width = widths.getOrElse(row, -1);
        if (group < 1
                || group > buffers.size()
                || start < 1
                || width < 0
                || start - 1L + width > buffers.get(group - 1).length()) {
            throw new IllegalArgumentException(
                    alphabet.setClass() + ": sequence " + row + " lies outside the stored letters");
        }
        byte[] codes = new byte[width];
        buffers.get(group - 1).copyTo(start - 1, codes, 0, width);
        return alphabet.decode(codes);
    }

    /** Whether these are the pool's sequences, in order. */
    boolean holds(StringList sequences, Alphabet alphabet) {
        Utf8Strings text = sequences.utf8();
        return text.length() == widths.length()
                && IntStream.range(0, text.length()).allMatch(row -> {
                    byte[] letters = sequence(row, alphabet);
                    int entry = text.entry(row);
                    return entry != Utf8Strings.MISSING
                            && Arrays.equals(
                                    letters, 0, letters.length, text.page(entry), text.start(entry), text.end(entry));
                });
    }

    S4Builder addTo(S4Builder set, Names names, NodeWriter out) {
        S4Builder ranges = out.s4("GroupedIRanges", "XVector")
                .slot("group", groups)
                .slot("start", starts)
                .slot("width", widths)
                .slot("NAMES", Vectors.orNull(names, out))
                .slot("elementType", RString.of("ANY"));
        return set.slot("pool", node).slot("ranges", VectorSlots.finish(ranges));
    }
}
