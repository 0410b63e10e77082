package org.biocj.rds.edits;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Names;
import org.biocj.utils.TwoWay;

/**
 * An object with rows and columns that has no Java class, such as a DGEList or an ExpressionSet. The table of class rules
 * says which part gives its size, and which parts follow.
 */
public final class Container {
    /** How a part lies along its container. */
    public enum Layout {
        /** It has the same rows and columns. */
        CELLS,
        /** It has a row for each row. */
        ROWS,
        /** It has a row for each column. */
        COLUMNS,
        /** Anything else. */
        OTHER
    }

    final NodeReader in;
    final ClassLineage lineage;
    private final TwoWay main;

    private Container(NodeReader in, ClassLineage lineage, TwoWay main) {
        this.in = in;
        this.lineage = lineage;
        this.main = main;
    }

    /** Empty unless the rules know the class, and the part that gives its size is a matrix or a frame. */
    public static Optional<Container> of(NodeReader in, ClassRules rules) {
        ClassLineage lineage = rules.lineage(in.node());
        return lineage.sizingPart()
                .flatMap(name -> LiteralParts.find(in.node(), name))
                .flatMap(part -> (isBundle(part.node()) ? LiteralParts.of(part.node()) : List.of(part))
                        .stream().findFirst())
                .map(part -> in.child("/" + part.name(), part.node()).value() instanceof TwoWay values ? values : null)
                .map(main -> new Container(in, lineage, main));
    }

    /** A plain list or an environment, whose elements each lie along the container as the bundle's rule says. */
    public static boolean isBundle(RNode node) {
        return node instanceof REnvironment
                || (node instanceof RList && node.attributes().without("names").isEmpty());
    }

    /** The part that gives the container its size and names. */
    public TwoWay main() {
        return main;
    }

    /** The name of that part. */
    public String mainName() {
        return lineage.sizingPart().orElseThrow();
    }

    /** The parts that are not NULL. */
    public List<LiteralParts.Part> parts() {
        return LiteralParts.of(in.node()).stream()
                .filter(part -> part.isListed() && !(part.node() instanceof RNull))
                .toList();
    }

    /** What the rules say of one part. */
    public Layout layout(String part) {
        return switch (lineage.entry(part).rule()) {
            case CELLS -> Layout.CELLS;
            case ROWS -> Layout.ROWS;
            case COLUMNS -> Layout.COLUMNS;
            default -> Layout.OTHER;
        };
    }

    ValueDimension extent(Along along) {
        return ValueDimension.of(main, along);
    }

    /** R's data frames number their rows, and the numbers go with them through a subset. */
    static BiocFrame numbered(BiocFrame frame) {
        return frame.rowNames().isPresent()
                ? frame
                : frame.withRowNames(Names.copyOf(IntStream.rangeClosed(1, frame.rowCount())
                        .mapToObj(Integer::toString)
                        .toList()));
    }
}
