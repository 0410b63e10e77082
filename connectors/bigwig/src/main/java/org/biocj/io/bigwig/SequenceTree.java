package org.biocj.io.bigwig;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.IntegerList;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** The sequences of a file, in the order of their tree, and the position in that order of each ID. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer spans its whole array.
record SequenceTree(Seqinfo seqinfo, Map<Integer, Integer> positionOfId) {
    static final int LONGEST_NAME = 4096;

    /**
     * So many sequences share one leaf, in which readers look at every key. They can then keep their order, as they do in
     * the files of rtracklayer and deepTools. More need branches, and so must be sorted by their names' bytes.
     */
    static final int MOST_UNSORTED = 4096;

    private static final int FAN_OUT = 256;

    /** About what a sequence costs in the heap, besides its name. */
    private static final int BYTES_EACH = 200;

    static SequenceTree read(FileBytes file, long offset) throws IOException {
        ByteBuffer header = file.readSigned(
                offset, Layout.SEQUENCE_TREE_HEADER, Layout.SEQUENCE_TREE_SIGNATURE, "the list of sequences");
        int keySize = header.getInt(8);
        long count = header.getLong(16);
        if (keySize < 0
                || keySize > LONGEST_NAME
                || header.getInt(12) != Layout.ID_AND_LENGTH
                || count < 0
                || count > file.size() / (keySize + Layout.ID_AND_LENGTH)) {
            throw FileBytes.damage(offset, "the list of sequences claims sizes that it cannot have");
        } else if (count * (keySize + BYTES_EACH) > MemoryBudget.STEP.bytes()) {
            throw new BadFileException(MemoryBudget.exceededBy("the list of " + Text.count(count, "sequence")));
        }
        Set<String> names = new LinkedHashSet<>();
        IntegerList.Builder lengths = IntegerList.builder();
        Map<Integer, Integer> positions = new HashMap<>();
        Tree.Visitor add = item -> {
            String name = name(item, keySize, offset);
            int id = item.getInt();
            if (id < 0 || positions.put(id, names.size()) != null || !names.add(name) || names.size() > count) {
                throw FileBytes.damage(offset, "the sequence " + Text.quote(name) + " is repeated or out of place");
            }
            lengths.add(length(name, Layout.unsigned(item)));
        };
        if (count > 0) {
            new Tree(keySize, Layout.ID_AND_LENGTH).walk(file, offset + Layout.SEQUENCE_TREE_HEADER, key -> true, add);
        }
        if (names.size() != count) {
            throw FileBytes.damage(offset, "it claims " + Text.count(count, "sequence") + " and lists " + names.size());
        }
        return new SequenceTree(Seqinfo.of(StringList.copyOf(names), lengths.build()), positions);
    }

    private static String name(ByteBuffer item, int keySize, long offset) throws BadFileException {
        byte[] key = new byte[keySize];
        item.get(key);
        int length = 0;
        while (length < keySize && key[length] != 0) {
            length++;
        }
        if (length == 0) {
            throw FileBytes.damage(offset, "a sequence has no name");
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(key, 0, length))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new BadFileException(
                    FileBytes.damage(offset, "a sequence's name is not UTF-8").problem(), e);
        }
    }

    private static int length(String name, long length) throws BadFileException {
        if (length > Integer.MAX_VALUE) {
            throw new BadFileException(Problem.of(
                    Problem.Kind.LIMIT,
                    "the sequence " + Text.quote(name) + " has " + length + " bases, but coordinates end at "
                            + Integer.MAX_VALUE));
        }
        return (int) length;
    }

    /** The header and the nodes. A sequence's ID is its position. */
    static byte[] build(List<Track> tracks, long offset) {
        int keySize =
                tracks.stream().mapToInt(track -> track.key().length).max().orElse(1);
        List<byte[]> items = IntStream.range(0, tracks.size())
                .mapToObj(id -> Layout.buffer(keySize + Layout.ID_AND_LENGTH)
                        .put(tracks.get(id).key())
                        .position(keySize)
                        .putInt(id)
                        .putInt(tracks.get(id).length)
                        .array())
                .toList();
        int fanOut = items.size() > MOST_UNSORTED ? FAN_OUT : Math.max(2, items.size());
        byte[] nodes = new Tree(keySize, Layout.ID_AND_LENGTH)
                .build(items, fanOut, offset + Layout.SEQUENCE_TREE_HEADER, (first, last) -> first);
        return Layout.buffer(Layout.SEQUENCE_TREE_HEADER + nodes.length)
                .putInt(Layout.SEQUENCE_TREE_SIGNATURE)
                .putInt(fanOut)
                .putInt(keySize)
                .putInt(Layout.ID_AND_LENGTH)
                .putLong(items.size())
                .putLong(0)
                .put(nodes)
                .array();
    }
}
