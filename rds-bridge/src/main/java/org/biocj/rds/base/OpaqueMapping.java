package org.biocj.rds.base;

import java.util.OptionalInt;
import java.util.function.Function;
import org.biocj.rds.edits.ClassRules;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Problem;

/** Objects without a Java class, where rows are needed: as a frame's column, or on request if the class rules know them. */
public final class OpaqueMapping implements ViewMapping<OpaqueColumn> {
    private static final String NAMES = "NAMES";

    private record HasNames() {}

    private final Function<NodeReader, OptionalInt> rowCount;

    private OpaqueMapping(Function<NodeReader, OptionalInt> rowCount) {
        this.rowCount = rowCount;
    }

    /** For S4 vectors whose rules name a slot that follows the rows, such as GAlignmentPairs. */
    public static OpaqueMapping byRules(ClassRules rules) {
        return new OpaqueMapping(in -> in.node() instanceof RS4
                ? rules.slotsAlongRows(in.node()).stream()
                        .flatMap(slot -> in.peek(slot).flatMap(FrameColumns::anyColumn).stream())
                        .mapToInt(column -> column.length())
                        .findFirst()
                : OptionalInt.empty());
    }

    /** A node as a column of this many rows. */
    static OpaqueColumn read(NodeReader in, int rowCount) {
        return in.value(new OpaqueMapping(unused -> OptionalInt.of(rowCount)));
    }

    @Override
    public Class<OpaqueColumn> type() {
        return OpaqueColumn.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return false;
    }

    @Override
    public boolean readsOnRequest(NodeReader in) {
        return rowCount.apply(in).isPresent();
    }

    @Override
    public OpaqueColumn read(NodeReader in) {
        if (!(in.node() instanceof RS4)) {
            in.node().attributes().names().forEach(in::claim);
        }

        OpaqueColumn column = new OpaqueColumn(
                in.node(), Nodes.className(in.node()), rowCount.apply(in).orElseThrow());
        boolean named = in.node() instanceof RS4
                && in.has(NAMES)
                && in.peek(NAMES)
                        .map(slot -> slot.node() instanceof RString text && text.length() == column.length())
                        .orElse(true);
        if (!named) {
            return column;
        }
        in.remember(new HasNames());
        return column.withNames(Vectors.names(in.claim(NAMES)));
    }

    @Override
    public RNode write(OpaqueColumn column, NodeWriter out) {
        if (column.isLost()) {
            throw Problem.of(Problem.Kind.UNSUPPORTED, "the object cannot be written: " + column.whyLost())
                    .withRemedy("leave it out, or subset it in R")
                    .exception();
        }
        boolean named = out.recall(HasNames.class).isPresent();
        if (!named && column.names().isPresent()) {
            out.warn("dropped the names, for which class " + column.typeName() + " has no known slot");
        }
        if (!(column.original() instanceof RS4 original)) {
            return column.original();
        }
        RS4 object = column.isIntact()
                ? original
                : original.withAttributes(UnclaimedParts.of(column)
                        .map(UnclaimedParts::defaultSlots)
                        .orElse(Attributes.EMPTY));
        return named
                ? object.withAttribute(
                        NAMES, column.names().isPresent() ? Vectors.orNull(column.names(), out) : RSymbol.NULL_SLOT)
                : object;
    }
}
