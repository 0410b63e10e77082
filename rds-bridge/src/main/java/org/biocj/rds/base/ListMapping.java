package org.biocj.rds.base;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.jspecify.annotations.Nullable;

/** Plain lists. A list with a class of its own, such as a fitted model, stays literal unless it says that it is a list. */
public final class ListMapping implements Mapping<NamedList> {
    @Override
    public Class<NamedList> type() {
        return NamedList.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        List<String> classes = in.classes();
        return in.node() instanceof RList list
                && !list.isExpression()
                && Vectors.isFlat(in)
                && (classes.isEmpty() || classes.equals(List.of("AsIs")) || classes.contains("list"));
    }

    @Override
    public NamedList read(NodeReader in) {
        return read(in, NodeReader::value);
    }

    /** A list whose elements are each read by a function of the caller's. */
    public static NamedList read(NodeReader in, Function<NodeReader, @Nullable Object> element) {
        List<RNode> nodes = in.value(RList.class).values();
        Names names = Vectors.claimNames(in).requireLength("list", nodes.size());
        List<@Nullable Object> values = new ArrayList<>(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            values.add(element.apply(in.child(Vectors.step(names, i), nodes.get(i))));
        }
        return NamedList.copyOf(values).withNames(names);
    }

    @Override
    public RVector write(NamedList list, NodeWriter out) {
        List<RNode> nodes = new ArrayList<>(list.length());
        for (int i = 0; i < list.length(); i++) {
            nodes.add(out.write(Vectors.step(list.names(), i), list.getOrNull(i)));
        }
        return Vectors.named(RList.of(nodes), list.names(), out);
    }
}
