package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.io.anndata.store.ChunkOutput;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.NodeOutput;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;

/** A group that is being written: a folder with one for each member. */
final class GroupWriter extends NodeWriter implements GroupOutput {
    /** Python reads a backslash as a slash. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("(?is)\\.*|zarr\\.json|\\.z(group|array|attrs|metadata)|.*[/\\\\\\x00].*");

    /** What file systems allow, in bytes. */
    private static final int LONGEST_NAME = 255;

    private final ChunkWriter chunks;
    private final FormatOptions options;
    private final Deque<NodeWriter> members = new ArrayDeque<>();
    private final Map<String, String> byFoldedName = new HashMap<>();

    GroupWriter(Path folder, String path, ChunkWriter chunks, FormatOptions options) {
        super(folder, path);
        this.chunks = chunks;
        this.options = options;
    }

    @Override
    public boolean hasTextAsObjects() {
        return true;
    }

    @Override
    public boolean allows(String name) {
        if (FORBIDDEN.matcher(name).matches() || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            return false;
        }
        try {
            // On Windows, a name such as "C:x" leads elsewhere.
            return folder.equals(Folder.member(folder, name).getParent());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    @Override
    public GroupOutput group(String name) throws IOException {
        return add(new GroupWriter(create(name), pathOf(name), chunks, options));
    }

    @Override
    public NodeOutput array(String name, ElementType type, Column values, long... shape) throws IOException {
        Elements elements = Elements.of(type, values, loss -> options.warn(pathOf(name) + ": " + loss));
        long[] chunk = elements.chunkShape(shape);
        int cells = (int) Cells.count(chunk);
        ArrayWriter array = add(new ArrayWriter(create(name), pathOf(name), chunks, type, elements.dataType(), chunk));
        for (long[] corner : Cells.corners(shape, chunk)) {
            int start = (int) Cells.position(corner, shape);
            int count = (int) Cells.count(Cells.each(shape.length, d -> Math.min(chunk[d], shape[d] - corner[d])));
            array.add(elements.encode(start, count, cells), corner);
        }
        return array.finish(shape);
    }

    @Override
    public NodeOutput nothing(String name) throws IOException {
        return array(name, ElementType.BOOLEAN, BooleanList.of(false));
    }

    @Override
    public ChunkOutput chunks(String name, ElementType type, int... chunkShape) throws IOException {
        long[] chunk = Cells.each(chunkShape.length, d -> chunkShape[d]);
        return add(new ArrayWriter(create(name), pathOf(name), chunks, type, type.toString(), chunk));
    }

    @Override
    public void removeLast() throws IOException {
        chunks.drain();
        try (Stream<Path> entries = Files.walk(members.removeLast().folder)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }

    private <T extends NodeWriter> T add(T member) {
        members.add(member);
        return member;
    }

    private String pathOf(String name) {
        return path.isEmpty() ? name : path + "/" + name;
    }

    private Path create(String name) throws IOException {
        if (!allows(name)) {
            throw Problem.of(Problem.Kind.UNSUPPORTED, "Zarr has no place for the name " + Text.quote(pathOf(name)))
                    .exception();
        }
        Path member = Folder.member(folder, name);
        String twin = byFoldedName.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
        if (twin != null && !twin.equals(name)) {
            String both = Text.quote(pathOf(twin)) + " and " + Text.quote(pathOf(name)) + " differ only in case";
            if (Files.exists(member)) {
                throw Problem.of(Problem.Kind.UNSUPPORTED, both + ", which this file system ignores")
                        .withRemedy("rename one, or write h5ad")
                        .exception();
            }
            options.note(both + ", so the store cannot be copied to a file system that ignores case");
        }
        return Files.createDirectory(member);
    }

    @Override
    Map<String, Object> metadata() {
        return Json.object("attributes", attributes, "zarr_format", 3, "node_type", "group");
    }

    /** Writes the metadata of every node, and a copy of it all in this root, level by level as Python does. */
    void finishStore() throws IOException {
        chunks.drain();
        Map<String, Object> copies = new LinkedHashMap<>();
        for (Deque<NodeWriter> waiting = new ArrayDeque<>(members); !waiting.isEmpty(); ) {
            NodeWriter node = waiting.remove();
            Map<String, Object> metadata = node.metadata();
            Json.write(node.folder.resolve(Folder.METADATA), metadata);
            if (node instanceof GroupWriter group) {
                consolidate(metadata, Map.of());
                waiting.addAll(group.members);
            }
            copies.put(node.path, metadata);
        }
        Map<String, Object> root = metadata();
        consolidate(root, copies);
        Json.write(folder.resolve(Folder.METADATA), root);
    }

    private static void consolidate(Map<String, Object> group, Map<String, Object> copies) {
        group.put("consolidated_metadata", Json.object("kind", "inline", "must_understand", false, "metadata", copies));
    }
}
