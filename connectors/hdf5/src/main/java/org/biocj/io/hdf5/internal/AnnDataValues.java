package org.biocj.io.hdf5.internal;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.io.hdf5.write.AnnDataNames;
import org.biocj.io.hdf5.write.StoredForms;
import org.biocj.matrix.Matrix;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Reads AnnData's encodings of columns, frames and dictionaries, and warns of the parts that it cannot hold. */
record AnnDataValues(Source source, OptionalParts parts, StoredForms forms) {
    private static final int MAX_DEPTH = 32;
    private static final String OLD_LEVELS = "__categories";

    /** Whether this is Python's None, a dataset without a shape or a value. */
    static boolean isNone(Node node) {
        return Nodes.word(node, "encoding-type").equals("null")
                || (node instanceof Dataset dataset && dataset.getDimensionsAsLong().length == 0 && dataset.isEmpty());
    }

    /** A matrix that stays in the file, turned as R sees it. */
    Matrix matrix(Node node) {
        Matrix matrix = Matrices.of(source, node);
        noteType(
                node.getPath(),
                (node instanceof Dataset dense ? dense : Nodes.dataset(Nodes.group(node), "data")).getDataType());
        return matrix;
    }

    private void noteType(String path, DataType type) {
        if (type instanceof EnumDataType choice) {
            noteType(path, choice.getBaseType());
        } else if (type instanceof FixedPoint whole) {
            forms.addNumbers(path, new StoredForms.Form(type.getSize(), false, whole.isSigned()));
        } else if (type instanceof FloatingPoint) {
            forms.addNumbers(path, new StoredForms.Form(type.getSize(), true, true));
        } else if (type instanceof CompoundDataType record) {
            record.getMembers().forEach(field -> noteType(path + "/" + field.getName(), field.getDataType()));
        }
    }

    BiocFrame frame(Node node) {
        if (node instanceof Dataset dataset && Columns.holdsRecords(dataset)) {
            return oldFrame(dataset);
        }
        Group group = Nodes.group(node);
        String declared = Nodes.word(group, "_index");
        String indexName = declared.isEmpty() ? "_index" : declared;
        StringList index = labels(Nodes.get(group, indexName));
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(index.length()).rowNames(Names.from(index));
        parts.each(group, columnNames(group, indexName), (name, child) -> {
            Column column = column(child);
            if (column.length() != index.length()) {
                throw Nodes.damage(
                        child, "has " + column.length() + " values, but " + index.length() + " are expected");
            }
            frame.column(name, column);
        });
        return indexName.equals("_index")
                ? frame.build()
                : frame.build().withMetadata(NamedList.EMPTY.with(AnnDataNames.INDEX_NAME, StringList.of(indexName)));
    }

    /** Before anndata 0.7, a table is records that start with the index. */
    private BiocFrame oldFrame(Dataset dataset) {
        noteType(dataset.getPath(), dataset.getDataType());
        BiocFrame records = Columns.records(source, dataset);
        BiocFrame.Builder frame =
                BiocFrame.builder().rowCount(records.rowCount()).rowNames(Names.from(Columns.text(records.column(0))));
        for (int i = 1; i < records.columnCount(); i++) {
            String name = records.columnNames().values().get(i);
            Column column = records.column(i);
            frame.column(name, column instanceof IntegerList codes ? oldFactor(dataset, name, codes) : column);
        }
        return frame.build();
    }

    /** The column as a factor if it has levels. Those of obs and var are in uns, where two of one name overwrite each other. */
    private Column oldFactor(Dataset table, String name, IntegerList codes) {
        String home = table.getName().equals("raw.var") ? "raw.cat/" : "uns/";
        Optional<Node> levels = Nodes.find(table.getHdfFile(), home + name + "_categories");
        if (levels.isEmpty()) {
            return codes;
        }
        int[] found = IntStream.range(0, codes.length())
                .map(row -> codes.isMissing(row) || codes.get(row) < 0 ? IntegerList.MISSING : codes.get(row))
                .toArray();
        StringList labels = labels(levels.get());
        if (Arrays.stream(found).anyMatch(code -> code >= labels.length())) {
            parts.warn(table.getPath() + " keeps numbers in " + name + ", as "
                    + levels.get().getPath() + " has too few levels");
            return codes;
        }
        if (isInBothTables(table, name)) {
            parts.warn(table.getPath() + " keeps numbers in " + name + ", as "
                    + levels.get().getPath() + " may hold the levels of either obs or var");
            return codes;
        }
        parts.take(levels.get());
        return Factor.fromCodes(IntegerList.adopt(found), labels);
    }

    private static boolean isInBothTables(Dataset table, String name) {
        return !table.getName().equals("raw.var")
                && Stream.of("obs", "var")
                        .allMatch(each -> Nodes.find(table.getHdfFile(), each).orElse(table) instanceof Dataset records
                                && records.getDataType() instanceof CompoundDataType fields
                                && fields.getMembers().stream()
                                        .anyMatch(field -> field.getName().equals(name)
                                                && field.getDataType() instanceof FixedPoint));
    }

    /** The columns in their stated order, or all that the group holds if it states none. */
    private List<String> columnNames(Group group, String indexName) {
        List<String> stated = Nodes.attribute(group, "column-order");
        Set<String> known = new HashSet<>(List.of(indexName, OLD_LEVELS));
        // A slash in a name makes a group of what precedes it.
        stated.forEach(name -> known.add(name.split("/", -1)[0]));
        known.add(indexName.split("/", -1)[0]);
        List<String> others = Nodes.names(group).stream()
                .filter(name -> !known.contains(name))
                .toList();
        if (stated.isEmpty()) {
            return others;
        }
        others.forEach(name -> parts.warn(group.getPath() + name + " is left out: column-order does not list it"));
        return stated;
    }

    private StringList labels(Node node) {
        Column column = column(node);
        if (!(column instanceof StringList || column instanceof Factor) && column.length() > 0) {
            parts.warn(node.getPath() + " (" + column.typeName() + ") is read as text");
        }
        return Columns.text(
                column, node instanceof Dataset dataset && dataset.getDataType().getSize() == Float.BYTES);
    }

    private Column column(Node node) {
        if (isNone(node)) {
            throw Nodes.unsupported(node, "holds no values");
        }
        if (node instanceof Dataset dataset) {
            noteType(dataset.getPath(), dataset.getDataType());
            if (Arrays.equals(dataset.getDimensionsAsLong(), new long[] {1})) {
                forms.addArrayOfOne(dataset.getPath());
            }
            return dataset.getAttribute("categories") == null
                    ? parts.vector(source, dataset)
                    : factor(dataset, Nodes.dataset(dataset.getParent(), OLD_LEVELS + "/" + dataset.getName()), null);
        }
        Group group = Nodes.group(node);
        String encoding = Nodes.word(group, "encoding-type");
        if (encoding.equals("categorical")) {
            return factor(Nodes.dataset(group, "codes"), levels(group), group);
        }
        if (!encoding.startsWith("nullable-")) {
            throw Nodes.unsupported(group, "has the encoding \"" + encoding + "\", which is not read");
        }
        Dataset stored = Nodes.dataset(group, "values");
        noteType(group.getPath(), stored.getDataType());
        forms.addMasked(group.getPath());
        Column values = parts.vector(source, stored);
        if (encoding.equals("nullable-boolean") && !(values instanceof BooleanList)) {
            long[] flags = Columns.wholes(source, stored);
            values = BooleanList.generate(flags.length, values::isMissing, i -> flags[i] != 0);
        }
        long[] mask = Columns.wholes(source, Nodes.dataset(group, "mask"));
        if (mask.length != values.length()) {
            throw Nodes.damage(group, "has a mask of " + mask.length + " for " + values.length() + " values");
        }
        return values.take(Positions.adopt(
                mask.length,
                IntStream.range(0, mask.length)
                        .map(i -> mask[i] == 0 ? i : Positions.MISSING)
                        .toArray()));
    }

    /** Levels that are categorical in turn could lead in a circle. */
    private static Node levels(Group factor) {
        Node levels = Nodes.get(factor, "categories");
        if (levels instanceof Group && !Nodes.word(levels, "encoding-type").startsWith("nullable-")) {
            throw Nodes.damage(levels, "is not a list of levels");
        }
        return levels;
    }

    /** The old encoding has no group, and marks the levels as ordered. */
    private Factor factor(Dataset codes, Node levels, @Nullable Group group) {
        if (levels.getAttribute("categories") != null) {
            throw Nodes.damage(levels, "is not a list of levels");
        }
        int[] found = Arrays.stream(Columns.wholes(source, codes))
                .mapToInt(code -> code < 0 ? IntegerList.MISSING : Nodes.size(codes, code))
                .toArray();
        return Factor.fromCodes(IntegerList.adopt(found), labels(levels))
                .withOrdered(
                        Nodes.word(group == null ? levels : group, "ordered").matches("TRUE|true|1"));
    }

    /** Anything, in memory. Matrices are turned as Python sees them, and None is null. */
    @Nullable
    Object value(Node node) {
        return value(node, new HashSet<>(), 0);
    }

    private @Nullable Object value(Node node, Set<Long> seen, int depth) {
        if (isNone(node)) {
            forms.addNone(node.getPath());
            return null;
        }
        String encoding = Nodes.word(node, "encoding-type");
        if (node instanceof Dataset dataset
                ? dataset.getDimensionsAsLong().length == 2
                : encoding.endsWith("_matrix") || node.getAttribute("h5sparse_format") != null) {
            return matrix(node).transpose().realize();
        }
        if (node instanceof Dataset dataset && Columns.holdsRecords(dataset)) {
            noteType(dataset.getPath(), dataset.getDataType());
            return Columns.records(source, dataset);
        }
        if (encoding.equals("dataframe")) {
            return frame(node);
        }
        if (!(node instanceof Group group) || !(encoding.isEmpty() || encoding.equals("dict"))) {
            return column(node);
        }
        if (depth > MAX_DEPTH || !seen.add(group.getAddress())) {
            throw Nodes.unsupported(group, "is nested too deeply, or is met twice");
        }
        NamedList.Builder list = NamedList.builder();
        parts.each(group, (name, child) -> list.add(name, value(child, seen, depth + 1)));
        return list.build();
    }
}
