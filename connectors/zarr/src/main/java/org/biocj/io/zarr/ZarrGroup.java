package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A group, whose members are its folders. */
final class ZarrGroup extends ZarrNode implements StoredGroup {
    final @Nullable ZarrGroup parent;
    private final Map<String, StoredNode> opened = new ConcurrentHashMap<>();
    private volatile @Nullable SortedMap<String, Path> members;

    ZarrGroup(Entry entry, @Nullable ZarrGroup parent) {
        super(entry);
        this.parent = parent;
    }

    static String join(String path, String name) {
        return path.equals("/") ? path + name : path + "/" + name;
    }

    @Override
    public List<String> names() {
        return List.copyOf(members().keySet());
    }

    @Override
    public Optional<StoredNode> member(String name) {
        String path = join(path(), name);
        return Optional.ofNullable(members().get(name))
                .map(folder -> opened.computeIfAbsent(
                        name,
                        unseen -> Faults.at(
                                path,
                                () -> open(
                                        entry.store(), this, path, entry.store().follow(folder)))));
    }

    /** Names are looked up here, never as paths, so none can lead elsewhere or match in another case. */
    private SortedMap<String, Path> members() {
        SortedMap<String, Path> known = members;
        if (known == null) {
            known = Faults.at(path(), this::list);
            members = known;
        }
        return known;
    }

    private SortedMap<String, Path> list() throws IOException {
        SortedMap<String, Path> found = new TreeMap<>(Text::compare);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(entry.folder())) {
            for (Path member : entries) {
                if (Folder.isNode(member) || isRemains(member)) {
                    found.put(Folder.nameOf(member), member);
                }
            }
        }
        String start = join(path(), "");
        for (String listed : entry.listed().subSet(start, start + Character.MAX_VALUE)) {
            String name = listed.substring(start.length());
            if (!name.contains("/") && !name.equals(".zattrs") && !found.containsKey(name)) {
                entry.store()
                        .doubtAbsence(Text.quote(name), "the store's metadata lists it", "it was removed on purpose");
            }
        }
        return found;
    }

    /** Whether this is what is left of a member whose metadata is lost, or of a link, rather than something foreign. */
    private static boolean isRemains(Path member) throws IOException {
        if (!Files.isDirectory(member)) {
            return !Files.exists(member);
        }
        try (Stream<Path> entries = Files.list(member)) {
            return entries.anyMatch(inner -> Folder.isNode(inner)
                    || String.valueOf(inner.getFileName()).matches("\\.zattrs|" + Folder.CHUNK_NAME));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZarrGroup group && entry.folder().equals(group.entry.folder());
    }

    @Override
    public int hashCode() {
        return entry.folder().hashCode();
    }
}
