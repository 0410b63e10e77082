package org.biocj.io.anndata.elements;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.matrix.Matrix;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.select.Request;
import org.jspecify.annotations.Nullable;

/** Reads the slots of an AnnData object that a request needs. The others are empty. */
public final class SlotsReader {
    /** How deep dictionaries may lie within each other. */
    private static final int MOST_DEPTH = 200;

    /** Before anndata 0.7, the slots of raw are in the root, with this before their names. */
    private static final String OLD_RAW = "raw.";

    private static final List<String> SLOTS =
            List.of("X", "layers", "obs", "var", "obsm", "varm", "obsp", "varp", "uns", "raw");
    private static final List<String> RAW_SLOTS = List.of("X", "var", "varm");

    /** The entries of uns that tell how to read the other slots. */
    private static final List<String> HINTS = List.of("biocj", "X_name");

    private final Members members;
    private final VectorReader vectors;
    private final TableReader tables;
    private final Set<StoredGroup> seen = new HashSet<>();
    private int depth;

    private SlotsReader(FormatOptions options, boolean isOld) {
        members = new Members(options);
        vectors = new VectorReader(options, isOld);
        tables = new TableReader(members, vectors);
    }

    /** Reads the root of a store. */
    public static Slots read(StoredGroup root, FormatOptions options) {
        SlotsReader reader = new SlotsReader(options, ArrayReader.holdsRecords(Members.get(root, "obs")));
        reader.seen.add(root);
        reader.members.skipAttributes(root);
        return reader.slots(root, options.request());
    }

    private Slots slots(StoredGroup group, Request request) {
        BiocFrame obs = table(group, "obs", request.needs("colData"));
        BiocFrame var = interned(table(group, "var", true));
        NamedList obsp = dictionary(group, "obsp", request.needs(), this::value);
        if (ArrayReader.holdsRecords(Members.get(group, "obs"))) {
            obsp = withOldNeighbors(obsp, group, request.needs());
        }
        if (request.needs()) {
            leaveOthers(
                    group,
                    name -> SLOTS.contains(name.replaceFirst("^raw\\.(?=X$|varm?$)", ""))
                            || name.equals(RecordTables.RAW_LEVELS));
        }
        boolean hasHints = Members.find(group, "uns/" + HINTS.get(0)).isPresent();
        boolean needsObsm = request.needs("reducedDims") || (hasHints && request.needs("colData"));
        return new Slots(
                assay(group, "X"),
                dictionary(group, "layers", request.needs("assays"), ArrayReader::layer),
                obs,
                var,
                dictionary(group, "obsm", needsObsm, this::value),
                dictionary(group, "varm", request.needs("rowData", "rowRanges"), this::value),
                obsp,
                dictionary(group, "varp", request.needs(), this::value),
                unstructured(group, request),
                request.needs("altExps") ? raw(group, obs.rowCount()) : null,
                marks(group, ""));
    }

    /** The files of a study have one gene table. */
    private static BiocFrame interned(BiocFrame genes) {
        BiocFrame shared = genes.rowNames().isPresent()
                ? genes.withRowNames(Names.from(genes.rowNames().values().interned()))
                : genes;
        for (String name : genes.columnNames().values().asList()) {
            if (genes.columnNames().contains(name) && genes.column(name) instanceof StringList text) {
                shared = shared.withColumn(name, text.interned());
            }
        }
        return shared;
    }

    private void leaveOthers(StoredGroup group, Predicate<String> isKnown) {
        for (String name : group.names()) {
            if (!isKnown.test(name)) {
                members.options().warn(Members.pathOf(group, name) + " is left out: it is no part of AnnData");
            }
        }
    }

    private static Optional<StoredNode> slot(StoredGroup group, String name) {
        return group.member(name).filter(node -> !Encoding.isNone(node));
    }

    private @Nullable Matrix assay(StoredGroup group, String name) {
        Optional<StoredNode> node = slot(group, name);
        node.ifPresent(members::skipAttributes);
        return node.map(ArrayReader::assay).orElse(null);
    }

    private BiocFrame table(StoredGroup parent, String name, boolean withColumns) {
        StoredNode node = Members.get(parent, name);
        members.skipAttributes(node);
        return node instanceof StoredArray array && ArrayReader.holdsRecords(array)
                ? new RecordTables(parent, members, vectors).read(array)
                : tables.read(Members.group(node), withColumns);
    }

    private static Map<String, String> marks(StoredGroup group, String prefix) {
        Map<String, String> marks = new HashMap<>();
        Stream.of("X", "var")
                .flatMap(name -> group.member(prefix + name).stream())
                .forEach(node -> node.attributeNames().stream()
                        .filter(name -> name.startsWith(Members.MARK))
                        .forEach(name -> marks.put(name, node.word(name))));
        return marks;
    }

    private @Nullable Slots raw(StoredGroup root, int observations) {
        Optional<StoredGroup> own = slot(root, "raw").map(Members::group);
        if (own.isEmpty() && root.member(OLD_RAW + "var").isEmpty()) {
            return null;
        }
        own.ifPresent(members::skipAttributes);
        own.ifPresent(group -> leaveOthers(group, RAW_SLOTS::contains));
        StoredGroup group = own.orElse(root);
        String prefix = own.isPresent() ? "" : OLD_RAW;
        return new Slots(
                assay(group, prefix + "X"),
                NamedList.EMPTY,
                BiocFrame.empty(observations),
                table(group, prefix + "var", true),
                NamedList.EMPTY,
                dictionary(group, prefix + "varm", true, this::value),
                NamedList.EMPTY,
                NamedList.EMPTY,
                NamedList.EMPTY,
                null,
                marks(group, prefix));
    }

    /** Before anndata 0.7 there is no obsp, and scanpy keeps its graphs in uns. */
    private NamedList withOldNeighbors(NamedList obsp, StoredGroup root, boolean isNeeded) {
        NamedList all = obsp;
        for (String name : List.of("connectivities", "distances")) {
            Optional<StoredNode> graph = Members.find(root, "uns/neighbors/" + name);
            graph.ifPresent(members::take);
            all = graph.isPresent() && isNeeded ? all.with(name, value(graph.get())) : all;
        }
        return all;
    }

    private NamedList unstructured(StoredGroup root, Request request) {
        Optional<StoredGroup> uns = slot(root, "uns").map(Members::group);
        if (uns.isEmpty()) {
            return NamedList.EMPTY;
        }
        members.skipAttributes(uns.get());
        List<String> names = uns.get().names().stream()
                .filter(name -> HINTS.contains(name)
                        || request.needs("metadata")
                        || (name.equals("altExps") && request.needs("altExps")))
                .toList();
        return entries(uns.get(), names, this::value);
    }

    /** A slot's entries: the members of a group, or before anndata 0.7 the fields of records. */
    private NamedList dictionary(
            StoredGroup parent, String name, boolean isNeeded, Function<StoredNode, @Nullable Object> reading) {
        Optional<StoredNode> node = isNeeded ? slot(parent, name) : Optional.empty();
        if (node.isEmpty()) {
            return NamedList.EMPTY;
        }
        members.skipAttributes(node.get());
        if (node.get() instanceof StoredArray array && ArrayReader.holdsRecords(array)) {
            BiocFrame fields = ArrayReader.records(array);
            return NamedList.copyOf(fields.columns()).withNames(fields.columnNames());
        }
        StoredGroup group = Members.group(node.get());
        return entries(group, group.names(), reading);
    }

    private NamedList entries(StoredGroup group, List<String> names, Function<StoredNode, @Nullable Object> reading) {
        NamedList.Builder entries = NamedList.builder();
        members.each(group, names, (name, node) -> entries.add(name, reading.apply(node)));
        return entries.build();
    }

    private @Nullable Object value(StoredNode node) {
        String encoding = Encoding.of(node);
        if (Encoding.isNone(node)) {
            return null;
        } else if (node instanceof StoredArray array && ArrayReader.holdsRecords(array)) {
            return ArrayReader.records(array);
        } else if (node instanceof StoredArray array ? array.shape().length > 1 : ArrayReader.isSparse(node)) {
            return ArrayReader.read(node);
        } else if (encoding.equals("dataframe")) {
            return tables.read(Members.group(node), true);
        } else if (node instanceof StoredGroup group && encoding.matches("|dict|anndata")) {
            return nested(group);
        }
        return vectors.read(node).withForm();
    }

    private Object nested(StoredGroup group) {
        if (depth >= MOST_DEPTH) {
            throw group.failure(Problem.Kind.LIMIT, "lies deeper than " + MOST_DEPTH + " levels");
        }
        if (!seen.add(group)) {
            throw group.failure(Problem.Kind.UNSUPPORTED, "is a link to a group that was read before");
        }
        depth++;
        try {
            return Encoding.of(group).equals("anndata")
                    ? slots(group, Request.EVERYTHING)
                    : entries(group, group.names(), this::value);
        } finally {
            depth--;
        }
    }
}
