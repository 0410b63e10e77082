package org.biocj.io.bigwig;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/**
 * The shape that the B+ tree of sequences and the R tree of blocks share. A leaf's item is a key and a value, and a
 * branch's item is a key and its child's offset.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer spans its whole array.
record Tree(int keySize, int valueSize) {
    /** Takes a leaf's item from a buffer that stands at its key. */
    interface Visitor {
        void visit(ByteBuffer item) throws IOException;
    }

    /** Visits the leaves' items in order, without recursion, and passes over each item whose key is not wanted. */
    void walk(FileBytes file, long root, Predicate<ByteBuffer> isWanted, Visitor visitor) throws IOException {
        Deque<Long> pending = new ArrayDeque<>(List.of(root));
        Set<Long> seen = new HashSet<>();
        long unread = file.size();
        while (!pending.isEmpty()) {
            long node = pending.pop();
            ByteBuffer header = file.read(node, Layout.NODE_HEADER, "a node");
            boolean isLeaf = header.get(0) != 0;
            int count = Short.toUnsignedInt(header.getShort(2));
            int itemSize = keySize + (isLeaf ? valueSize : Long.BYTES);
            ByteBuffer items = file.read(node + Layout.NODE_HEADER, (long) count * itemSize, "a node");
            unread -= Layout.NODE_HEADER + items.limit();
            if (!seen.add(node) || unread < 0) {
                throw FileBytes.damage(node, "the nodes of a tree overlap, or form a loop");
            }
            for (int i = 0; i < count; i++) {
                // Children go on the stack from the last to the first.
                int item = (isLeaf ? i : count - 1 - i) * itemSize;
                if (!isWanted.test(items.position(item))) {
                    continue;
                }
                if (isLeaf) {
                    visitor.visit(items.position(item));
                } else {
                    pending.push(items.getLong(item + keySize));
                }
            }
        }
    }

    /**
     * The nodes of a tree, from the root down.
     *
     * @param keyOf makes a node's key from the first and the last of the leaves' items below it
     */
    byte[] build(List<byte[]> items, int fanOut, long root, BinaryOperator<byte[]> keyOf) {
        ByteArrayOutputStream nodes = new ByteArrayOutputStream();
        long count = items.size();
        long rootStep = 1;
        while (rootStep * fanOut < count) {
            rootStep *= fanOut;
        }
        // Each item of a level stands for `step` items of the leaves.
        for (long step = rootStep; step >= 1; step /= fanOut) {
            long entries = (count + step - 1) / step;
            long nodeCount = Math.max(1, (entries + fanOut - 1) / fanOut);
            int size = itemSize(step);
            ByteBuffer level = Layout.buffer(Math.toIntExact(nodeCount * Layout.NODE_HEADER + entries * size));
            long nextLevel = root + nodes.size() + level.capacity();
            long childSize = Layout.NODE_HEADER + (long) fanOut * itemSize(step / fanOut);
            for (long node = 0; node < nodeCount; node++) {
                long end = Math.min(entries, (node + 1) * fanOut);
                level.put((byte) (step == 1 ? 1 : 0)).put((byte) 0).putShort((short) (end - node * fanOut));
                for (long entry = node * fanOut; entry < end; entry++) {
                    byte[] first = items.get((int) (entry * step));
                    if (step == 1) {
                        level.put(first);
                    } else {
                        byte[] last = items.get((int) Math.min(count, (entry + 1) * step) - 1);
                        level.put(keyOf.apply(first, last), 0, keySize).putLong(nextLevel + entry * childSize);
                    }
                }
            }
            nodes.writeBytes(level.array());
        }
        return nodes.toByteArray();
    }

    private int itemSize(long step) {
        return keySize + (step == 1 ? valueSize : Long.BYTES);
    }
}
