package org.biocj.rds.matrix;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.rds.base.Dimnames;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RComplex;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * What all of Matrix's classes have besides their cells.
 *
 * @param classNode the class as it was read
 * @param isPattern whether the class says only where cells are true
 * @param storedNames the names as stored, which a symmetric class may do for one side alone
 * @param ofSlots the attributes of the slots with the cells; scuttle leaves a name on every log value
 * @param factors R's cache of decompositions, if the class has one
 */
record MatrixHeader(
        RNode classNode,
        int rowCount,
        int columnCount,
        Attributes ofDim,
        Symmetry symmetry,
        boolean isPattern,
        List<Names> storedNames,
        Map<String, Attributes> ofSlots,
        @Nullable RNode factors) {

    /** Factorisations have a size and some of the same slots, but do not mean the cells that they store. */
    static boolean isMatrix(NodeReader in) {
        return in.node() instanceof RS4
                && in.has("Dim", "Dimnames", "class")
                && !in.has("colcount")
                && !in.has("perm", "x")
                && !(in.peek("x").orElse(in).node() instanceof RComplex);
    }

    /** Whether the class is one of Matrix's own, and no subclass from another package. */
    private static boolean isOwn(RNode classNode) {
        return classNode.attributes().get("package").orElse(classNode) instanceof RString name
                && name.values().equals(StringList.of("Matrix"));
    }

    static MatrixHeader claim(NodeReader in) {
        NodeReader dim = in.slot("Dim");
        int[] sizes = MatrixSlots.sizes(dim);
        Sizes.require(MatrixSlots.className(in), "slot Dim", sizes.length, "value", 2);
        Symmetry symmetry = Symmetry.claim(in);
        if (!symmetry.isGeneral() && sizes[0] != sizes[1]) {
            throw new IllegalArgumentException(MatrixSlots.className(in) + ": the size is " + sizes[0] + " x "
                    + sizes[1] + ", but must be square");
        }
        RNode classNode = in.slot("class").node();
        boolean own = isOwn(classNode);
        if (own && MatrixSlots.className(in).matches("[dl][gst][CRT]Matrix") && !in.has("x")) {
            throw new IllegalArgumentException(
                    MatrixSlots.className(in) + ": slot x is absent, but values are expected");
        }
        List<Names> names = Dimnames.claim(in, "Dimnames", 2);
        MatrixHeader header = new MatrixHeader(
                classNode,
                sizes[0],
                sizes[1],
                dim.node().attributes(),
                symmetry,
                !in.has("x") || (own && MatrixSlots.className(in).startsWith("n")),
                List.of(
                        names.get(0).requireLength("Dimnames", sizes[0]),
                        names.get(1).requireLength("Dimnames", sizes[1])),
                Stream.of("x", "i", "j", "p")
                        .filter(slot -> in.node()
                                .attributes()
                                .get(slot)
                                .filter(node -> !node.attributes().isEmpty())
                                .isPresent())
                        .collect(Collectors.toMap(
                                slot -> slot, slot -> in.slot(slot).node().attributes())),
                in.claim("factors").map(NodeReader::node).orElse(null));
        in.remember(header);
        return header;
    }

    /** The names as R shows them. */
    List<Names> names() {
        return symmetry.isSymmetric()
                ? Collections.nCopies(2, storedNames.get(storedNames.get(1).isPresent() ? 1 : 0))
                : storedNames;
    }

    /** The letter that begins the name of the class for these values. */
    static String letter(Matrix matrix, boolean pattern) {
        return pattern ? "n" : matrix.valueType() == ValueType.BOOLEAN ? "l" : "d";
    }

    /** The header that was read, if the matrix still has the same cells and symmetry, and so may keep its class. */
    static Optional<MatrixHeader> intact(Matrix matrix, Symmetry symmetry, NodeWriter out) {
        return out.recall(MatrixHeader.class)
                .filter(header -> MatrixSlots.isUnchanged(matrix) && header.symmetry.equals(symmetry));
    }

    /** The type of slot x. Matrix has no classes for integers in use, so new ones become doubles. */
    static ValueType storedType(Matrix matrix, Symmetry symmetry, NodeWriter out) {
        return matrix.valueType() == ValueType.INTEGER
                        && intact(matrix, symmetry, out).isEmpty()
                ? ValueType.DOUBLE
                : matrix.valueType();
    }

    /** Completes an object that has its cells. */
    static RNode finish(S4Builder object, Matrix matrix, Symmetry symmetry, NodeWriter out) {
        Optional<MatrixHeader> read = out.recall(MatrixHeader.class);
        Optional<MatrixHeader> intact = intact(matrix, symmetry, out);
        List<Names> names = List.of(matrix.rowNames(), matrix.columnNames());
        List<Names> stored = intact.filter(header -> header.names().equals(names))
                .map(MatrixHeader::storedNames)
                .orElse(names);
        object.slot(
                        "Dim",
                        RInteger.of(matrix.rowCount(), matrix.columnCount())
                                .withAttributes(read.map(MatrixHeader::ofDim).orElse(Attributes.EMPTY)))
                .slot("Dimnames", Dimnames.write(stored, out));
        symmetry.write(object);
        if (intact.isPresent()) {
            intact.map(MatrixHeader::factors).ifPresent(cache -> object.slot("factors", cache));
            return intact.get().restoreSlots(object.build()).withAttribute("class", intact.get().classNode);
        }
        if (read.map(MatrixHeader::classNode).orElse(RNull.INSTANCE) instanceof RString name && !isOwn(name)) {
            out.warn("dropped class " + Text.abridge(Math.min(1, name.length()), name.values()::cell, "")
                    + ", which may no longer fit the changed object");
        }
        boolean caches = symmetry.isGeneral() || symmetry.isSymmetric();
        return (caches ? object.slot("factors", NamedList.EMPTY) : object).build();
    }

    private RS4 restoreSlots(RS4 object) {
        Attributes slots = object.attributes();
        for (Map.Entry<String, Attributes> slot : ofSlots.entrySet()) {
            if (slots.get(slot.getKey()).orElse(object) instanceof RVector vector) {
                slots = slots.with(slot.getKey(), vector.withAttributes(slot.getValue()));
            }
        }
        return object.withAttributes(slots);
    }
}
