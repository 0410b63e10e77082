package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.format.files.FileStamp;
import org.jspecify.annotations.Nullable;

/** What groups and arrays share: a folder with metadata and attributes. */
abstract class ZarrNode {
    /** The attribute by which an array of ours says that every one of its files was written. */
    static final String COMPLETE = "biocj-complete";

    /**
     * A node's place and content.
     *
     * @param listed the paths that the store's consolidated metadata lists, each with a slash before it
     * @param stamp of the file of metadata, which is replaced whenever the node is
     */
    record Entry(
            Folder store,
            NavigableSet<String> listed,
            String path,
            Path folder,
            FileStamp stamp,
            Json metadata,
            Json attributes) {
        boolean isVersion3() {
            return stamp.file().endsWith(Folder.METADATA);
        }
    }

    final Entry entry;

    ZarrNode(Entry entry) {
        this.entry = entry;
    }

    static StoredNode root(Folder store) throws IOException {
        return open(store, null, "/", store.root);
    }

    /** Each node's own files are read. The consolidated copy may be stale, and serves only to tell what is lost. */
    static StoredNode open(Folder store, @Nullable ZarrGroup parent, String path, Path folder) throws IOException {
        Path file = Folder.metadataIn(folder)
                .orElseThrow(() -> Faults.damage("its file zarr.json, .zgroup or .zarray is missing"));
        store.follow(file);
        FileStamp stamp = FileStamp.of(file);
        Json metadata = read(store, file);
        boolean isVersion3 = file.endsWith(Folder.METADATA);
        long version = metadata.get("zarr_format").size();
        if (version != (isVersion3 ? 3 : 2)) {
            throw Faults.unsupported("version " + version + " of Zarr");
        }
        NavigableSet<String> listed = parent == null ? listed(store, metadata, isVersion3) : parent.entry.listed;
        Path beside = folder.resolve(".zattrs");
        if (listed.contains(ZarrGroup.join(path, ".zattrs")) && !store.has(beside)) {
            store.doubtAbsence("the file .zattrs", ".zmetadata lists it", "it was removed on purpose");
        }
        Json attributes = isVersion3 ? metadata.get("attributes") : read(store, beside);
        Entry entry = new Entry(store, listed, path, folder, stamp, metadata, attributes);
        boolean isArray = isVersion3
                ? metadata.get("node_type").choice("group", "array").equals("array")
                : file.endsWith(".zarray");
        return isArray ? new ZarrArray(entry, parent) : new ZarrGroup(entry, parent);
    }

    private static Json read(Folder store, Path file) throws IOException {
        return store.has(file) ? Json.read(file) : Json.ABSENT;
    }

    private static NavigableSet<String> listed(Folder store, Json root, boolean isVersion3) throws IOException {
        Json consolidated =
                isVersion3 ? root.get("consolidated_metadata") : read(store, store.root.resolve(".zmetadata"));
        NavigableSet<String> paths = new TreeSet<>();
        for (String key : consolidated.get("metadata").keys()) {
            // An empty .zattrs can be listed without being there.
            if (isVersion3 || !consolidated.get("metadata").get(key).keys().isEmpty()) {
                paths.add(("/" + key).replaceFirst("/\\.z(group|array)$", ""));
            }
        }
        return paths;
    }

    public String path() {
        return entry.path;
    }

    public Set<String> attributeNames() {
        Set<String> names = entry.attributes.keys();
        names.remove(COMPLETE);
        return names;
    }

    public List<String> attribute(String name) {
        Json attribute = entry.attributes.get(name);
        List<Json> items = attribute.value() instanceof List ? attribute.items() : List.of(attribute);
        return items.stream()
                .filter(item -> item.value() != null)
                .map(item -> String.valueOf(item.value()))
                .toList();
    }
}
