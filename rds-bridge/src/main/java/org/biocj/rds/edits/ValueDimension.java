package org.biocj.rds.edits;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.biocj.experiments.MultiAssayExperiment;
import org.biocj.ranges.GenomicRanges;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Named;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;

/** One dimension of a value, and the search for signs that a slot without a rule runs along it. */
record ValueDimension(int length, Names names) {
    /** How a slot is tied to a dimension. */
    enum Tie {
        NONE,
        LENGTH,
        NAMES
    }

    /** The value has no such dimension. */
    private static final ValueDimension ABSENT = new ValueDimension(0, Names.NONE);
    /** The value has such a dimension, but does not tell its length, so that any vector may have it. */
    private static final ValueDimension UNKNOWN = new ValueDimension(-1, Names.NONE);

    /** Attributes that state the sizes of a part that has no vector of that length. */
    private static final List<String> SIZES = List.of("dim", "Dim", "nrows", "nLnode", "nRnode", "Size");
    /** Attributes that are about a part's form, and whose own length says nothing. */
    private static final Set<String> FORMS = Set.of("class", "dim", "Dim", ".Environment", "srcref");

    static ValueDimension of(Object value, Along along) {
        if (along == Along.ROWS) {
            return value instanceof Column column ? new ValueDimension(column.length(), rowNames(column)) : UNKNOWN;
        } else if (value instanceof TwoWay twoWay) {
            return new ValueDimension(twoWay.columnCount(), twoWay.columnNames());
        } else if (value instanceof Factor factor) {
            return new ValueDimension(factor.levels().length(), Names.from(factor.levels()));
        } else if (value instanceof MultiAssayExperiment study) {
            return of(study.sampleData(), Along.ROWS);
        }
        return value instanceof NamedList || value instanceof GenomicRanges ? ABSENT : UNKNOWN;
    }

    static Names rowNames(Column column) {
        if (column instanceof TwoWay twoWay) {
            return twoWay.rowNames();
        }
        return column instanceof Named named ? named.names() : Names.NONE;
    }

    /** Whether any part of a slot, at any depth, holds one of these names or has this length. Code has neither. */
    Tie tieOf(RNode slot) {
        boolean asLong = false;
        Set<RNode> environments = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<RNode> open = new ArrayDeque<>(length == 0 ? List.of() : List.of(slot));
        while (!open.isEmpty()) {
            RNode part = Nodes.plain(open.pop());
            if (part instanceof RClosure || (part instanceof REnvironment && !environments.add(part))) {
                continue;
            }
            if (holdsName(part)) {
                return Tie.NAMES;
            }
            asLong |= hasLength(part);
            pushParts(part, open);
        }
        return asLong ? Tie.LENGTH : Tie.NONE;
    }

    private static void pushParts(RNode node, Deque<RNode> open) {
        if (node instanceof RList list && !list.isExpression()) {
            list.values().forEach(open::push);
        } else if (node instanceof RPairList list && list.kind() != RPairList.Kind.CALL) {
            list.cells().forEach(cell -> open.push(cell.value()));
        } else if (node instanceof REnvironment environment) {
            environment.bindings().values().forEach(open::push);
        }
        node.attributes().asMap().forEach((name, value) -> {
            if (value instanceof RList dimnames && name.equalsIgnoreCase("dimnames")) {
                dimnames.values().forEach(open::push);
            } else if (!FORMS.contains(name) && !(name.equals("row.names") && value instanceof RInteger)) {
                open.push(value);
            }
        });
    }

    private boolean holdsName(RNode part) {
        if (!names.isPresent() || !(part instanceof RString text)) {
            return false;
        }
        StringList strings = Bioc.dropMissing(text.values());
        return strings.stream().anyMatch(name -> !name.isEmpty() && names.contains(name));
    }

    private boolean hasLength(RNode part) {
        long own = part instanceof RVector vector
                ? vector.length()
                : part instanceof RAltrep altrep ? altrep.length().orElse(length) : 0;
        return (length < 0 ? own > 0 : own == length)
                || SIZES.stream().anyMatch(name -> integers(part, name).asList().contains(length))
                || integers(part, "row.names").asList().contains(-length)
                || integers(part, "row.names").length() == length
                // The runs of an Rle.
                || Bioc.dropMissing(integers(part, "lengths")).stream()
                                .asLongStream()
                                .sum()
                        == length;
    }

    private static IntegerList integers(RNode part, String attribute) {
        return part.attributes().get(attribute).map(Nodes::plain).orElse(part) instanceof RInteger integers
                        && Nodes.has(part, attribute)
                ? integers.values()
                : IntegerList.of();
    }
}
