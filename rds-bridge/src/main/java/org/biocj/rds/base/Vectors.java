package org.biocj.rds.base;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.edits.ClassNotes;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RComplex;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;

/** Converts between typed lists and the bare values and names of R's vectors. */
public final class Vectors {
    /** The names came as the dimnames of an array of one dimension, such as a table. */
    private record OneDimension(Optional<Attributes> ofDimnames) {}

    private Vectors() {}

    /** Whether the node is a vector that is no matrix or higher array. */
    public static boolean isFlat(NodeReader in) {
        return in.node() instanceof RVector
                && in.peek("dim")
                        .map(dim -> dim.node() instanceof RVector sizes && sizes.length() == 1)
                        .orElse(true);
    }

    /** The values of an atomic vector, without a copy except of logicals, which shrink to a byte each. */
    public static AtomicList<?, ?> values(RNode node) {
        if (node instanceof RLogical logical) {
            IntegerList codes = logical.values();
            return BooleanList.generate(codes.length(), codes::isMissing, i -> codes.get(i) != 0);
        } else if (node instanceof RInteger integers) {
            return integers.values();
        } else if (node instanceof RDouble doubles) {
            return doubles.values();
        } else if (node instanceof RString strings) {
            return strings.values();
        } else if (node instanceof RComplex complex) {
            return complex.values();
        } else if (node instanceof RRaw raw) {
            return raw.values();
        }
        throw new IllegalArgumentException("found " + node.typeName() + ", but an atomic vector is expected");
    }

    /** The values as a vector without attributes. */
    public static RVector node(AtomicList<?, ?> values) {
        if (values instanceof BooleanList booleans) {
            int[] codes = new int[booleans.length()];
            Arrays.setAll(codes, i -> booleans.isMissing(i) ? IntegerList.MISSING : booleans.get(i) ? 1 : 0);
            return RLogical.of(IntegerList.adopt(codes));
        } else if (values instanceof IntegerList integers) {
            return RInteger.of(integers);
        } else if (values instanceof DoubleList doubles) {
            return RDouble.of(doubles);
        } else if (values instanceof ComplexList complex) {
            return RComplex.of(complex);
        } else if (values instanceof RawList raw) {
            return RRaw.of(raw);
        }
        return RString.of(Bioc.cast(values, StringList.class));
    }

    /** Claims a vector's names. */
    public static Names claimNames(NodeReader in) {
        if (in.claim("dim").isEmpty()) {
            return names(in.claim("names"));
        }
        Optional<NodeReader> dimnames = in.claim("dimnames");
        in.remember(new OneDimension(dimnames.map(list -> list.node().attributes())));
        return names(dimnames.flatMap(list -> element(list, 0)));
    }

    /** A character vector as names, or none where there is no vector. */
    public static Names names(Optional<NodeReader> in) {
        return in.map(names -> Names.from(names.value(StringList.class))).orElse(Names.NONE);
    }

    /** Names as a character vector, or NULL. */
    public static RNode orNull(Names names, NodeWriter out) {
        return names.isPresent() ? plain("@names", names.values(), out) : RNull.INSTANCE;
    }

    /** The node for a place where R needs a vector, even if the text was read from an S4 class. */
    public static RNode plain(String step, Column values, NodeWriter out) {
        return values instanceof StringList text ? out.write(step, text, new AtomicMapping()) : out.write(step, values);
    }

    /** One element of a list; empty if it is NULL. */
    public static Optional<NodeReader> element(NodeReader list, int position) {
        RNode node = list.value(RList.class).values().get(position);
        return node instanceof RNull ? Optional.empty() : Optional.of(list.child("[[" + position + "]]", node));
    }

    /** How a path goes on to an element of a list. */
    public static String step(Names names, int position) {
        String name = names.getOrNull(position);
        return name == null || name.isEmpty() ? "[[" + position + "]]" : "$" + name;
    }

    /** The vector with these names, in the form in which {@link #claimNames} found them. */
    public static RVector named(RVector vector, Names names, NodeWriter out) {
        Optional<OneDimension> array = out.recall(OneDimension.class);
        if (array.isEmpty()) {
            return names.isPresent() ? vector.withAttribute("names", orNull(names, out)) : vector;
        }
        RVector shaped = vector.withAttribute("dim", RInteger.of(vector.length()));
        Optional<Attributes> ofDimnames = array.get().ofDimnames();
        // R has NULL for the names of an empty dimension.
        RList dimnames = RList.of(orNull(vector.length() == 0 ? Names.NONE : names, out));
        return names.isPresent() || ofDimnames.isPresent()
                ? shaped.withAttribute("dimnames", dimnames.withAttributes(ofDimnames.orElse(Attributes.EMPTY)))
                : shaped;
    }

    /** Claims the class attribute if it is exactly this one. */
    public static void claimExactClass(NodeReader in, String... classes) {
        if (in.classes().equals(List.of(classes))) {
            in.claim("class");
        } else {
            in.remember(new ClassNotes.BaseClasses(List.of(classes)));
        }
    }

    /** A class object for a generic class, which Java offers only raw. */
    @SuppressWarnings("unchecked")
    public static <T> Class<T> generic(Class<? super T> raw) {
        return (Class<T>) raw;
    }
}
