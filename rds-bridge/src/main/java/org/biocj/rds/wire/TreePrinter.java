package org.biocj.rds.wire;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.biocj.rds.literal.Compression;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RReference;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Prints a file's structure: a line for each node, with its name, type, length, class and size. */
public final class TreePrinter {
    private static final int MAX_CHILDREN = 50;
    private static final int MAX_INDENT = 30;
    private static final int MAX_LABEL = 60;
    private static final int SMALLEST_SIZE_SHOWN = 1000;

    private final Appendable out;
    private final int maxDepth;
    private final Map<RNode, Long> sizes;
    /** The references that have been opened, and their numbers. */
    private final Map<RNode, Integer> opened = new HashMap<>();

    private final Deque<Line> pending = new ArrayDeque<>();

    private record Line(int depth, String label, @Nullable RNode node) {}

    private TreePrinter(Appendable out, int maxDepth, RNode root) {
        this.out = out;
        this.maxDepth = maxDepth;
        sizes = ChildNodes.sizes(root, SMALLEST_SIZE_SHOWN);
    }

    /**
     * Prints a line on the file, then its object or objects and up to {@code depth} levels below them. Long lists are
     * cut short, a shared environment is opened once, and sizes of 1 kB or more count the values within a node.
     */
    public static void print(RFile file, int depth, Appendable out) throws IOException {
        out.append(describe(file)).append('\n');
        TreePrinter printer = new TreePrinter(out, depth, file.root());
        List<Line> roots = new ArrayList<>();
        if (file.isWorkspace()) {
            file.objects().forEach((name, node) -> roots.add(new Line(0, name, node)));
        } else {
            roots.add(new Line(0, "", file.root()));
        }
        printer.pending.addAll(roots);
        while (!printer.pending.isEmpty()) {
            printer.print(printer.pending.pop());
        }
    }

    private static String describe(RFile file) {
        RFile.Header header = file.header();
        int writer = header.writerVersion();
        String format = switch (header.format()) {
            case XDR, ASCII -> header.format().name();
            case NATIVE_LITTLE_ENDIAN, NATIVE_BIG_ENDIAN -> "native binary";
        };
        return (file.isWorkspace() ? "workspace" : "single object") + ", version " + header.version() + ", " + format
                + ", "
                + (file.compression() == Compression.NONE
                        ? "uncompressed"
                        : file.compression().name().toLowerCase(Locale.ROOT))
                + (header.nativeEncoding().isEmpty() ? "" : ", " + printable(header.nativeEncoding()))
                + ", written by R " + (writer >> 16) + "." + ((writer >> 8) & 0xFF) + "." + (writer & 0xFF);
    }

    private void print(Line line) throws IOException {
        out.append("  ".repeat(Math.min(line.depth(), MAX_INDENT)));
        out.append(line.depth() > MAX_INDENT ? "(" + line.depth() + ") " : "").append(printable(line.label()));
        RNode node = line.node();
        if (node != null) {
            out.append(line.label().isEmpty() ? "" : ": ").append(node.toString());
            Integer number = node instanceof RReference ? opened.get(node) : null;
            if (number != null) {
                out.append(" #" + number + " again");
            } else {
                if (line.depth() < maxDepth) {
                    open(node, line.depth() + 1);
                }
                Long size = sizes.get(node);
                out.append(size == null ? "" : " (" + size(size) + ")");
            }
        }
        out.append('\n');
    }

    private void open(RNode node, int depth) throws IOException {
        if (node instanceof RReference && !(node instanceof RNamedReference)) {
            opened.put(node, opened.size() + 1);
            out.append(" #" + opened.size());
        }
        push(ChildNodes.attributes(node), depth);
        push(ChildNodes.contents(node), depth);
    }

    private void push(List<ChildNodes.Branch> branches, int depth) {
        if (branches.size() > MAX_CHILDREN) {
            pending.push(new Line(depth, "... " + (branches.size() - MAX_CHILDREN) + " more", null));
        }
        for (int i = Math.min(branches.size(), MAX_CHILDREN) - 1; i >= 0; i--) {
            pending.push(
                    new Line(depth, branches.get(i).label(), branches.get(i).node()));
        }
    }

    private static String printable(String text) {
        return Text.fit(text, MAX_LABEL);
    }

    private static String size(long bytes) {
        int unit = Math.min(3, (Long.toString(bytes).length() - 1) / 3);
        return String.format(Locale.ROOT, "%.1f %sB", bytes / Math.pow(1000, unit), " kMG".charAt(unit));
    }
}
