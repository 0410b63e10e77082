package org.biocj.rds;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.ranges.Coverage;
import org.biocj.rds.base.FrameColumns;
import org.biocj.rds.base.OpaqueColumn;
import org.biocj.rds.bioc.CoverageMapping;
import org.biocj.rds.edits.ContainerSubset;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.engine.Context;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.engine.Encoder;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.utils.Bioc;
import org.biocj.utils.NamedList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.select.ForeignObjects;
import org.biocj.utils.format.select.Parts;
import org.jspecify.annotations.Nullable;

/** Opens literal nodes, and the slots that ride on typed values, for a request. */
final class RObjects implements ForeignObjects {
    private final Supplier<Decoder> maker;
    private final boolean keepsReader;
    private @Nullable Decoder root;

    /** The reader is made once, and only when a value of R's is met, since loading the mappings takes time. */
    RObjects(Supplier<Decoder> maker) {
        this(maker, true);
    }

    private RObjects(Supplier<Decoder> maker, boolean keepsReader) {
        this.maker = maker;
        this.keepsReader = keepsReader;
    }

    /** Parts that may be kept, and shared by threads: each decoding has a reader, and so a budget, of its own. */
    static Parts lastingParts(Object value, Context context) {
        return Parts.of(value, new RObjects(of(context).maker, false));
    }

    static RObjects of(Context context) {
        return new RObjects(() -> Decoder.of(context, "", RNull.INSTANCE));
    }

    private Decoder root() {
        if (!keepsReader) {
            return maker.get();
        } else if (root == null) {
            root = maker.get();
        }
        return root;
    }

    private Decoder reader(@Nullable Object node) {
        return root().child("", node == null ? RNull.INSTANCE : (RNode) node);
    }

    /** A typed value as the node that it was read from, for another mapping to read. */
    private Decoder rewritten(Object value) {
        return reader(Encoder.of(root().context()).write("", value));
    }

    private static @Nullable Object unwrapped(@Nullable Object value) {
        return value instanceof RObject view ? view.subject() : value;
    }

    @Override
    public boolean isForeign(@Nullable Object value) {
        return unwrapped(value) instanceof RNode;
    }

    @Override
    public List<Parts.Part> partsOf(Object value) {
        if (value instanceof RObject view) {
            return Parts.of(view.subject(), this).listed();
        } else if (value instanceof RNode node) {
            return LiteralParts.of(node).stream()
                    .map(part -> new Parts.Part(part.name(), part.isListed(), () -> decode(part.name(), part.node())))
                    .toList();
        }
        return UnclaimedParts.of(value).stream()
                .flatMap(unclaimed -> unclaimed.slotNames().stream()
                        .map(name -> new Parts.Part(name, true, () -> decode(name, unclaimed.slot(name, value)))))
                .toList();
    }

    private @Nullable Object decode(String name, @Nullable Object part) {
        return part instanceof RNode node ? root().child("/" + name, node).value() : part;
    }

    @Override
    public @Nullable Object open(@Nullable Object given, Class<?> type) {
        Object value = unwrapped(given);
        if (type == RObject.class) {
            return new RObject(Objects.requireNonNullElse(value, RNull.INSTANCE), root().context());
        } else if (value instanceof Coverage && (type == NamedList.class || type == CompressedList.class)) {
            return rewritten(value).valueOtherThan(Coverage.class);
        } else if (type == Coverage.class && (value instanceof NamedList || value instanceof CompressedList)) {
            Decoder list = rewritten(value);
            return CoverageMapping.holdsRunsOfNumbers(list) ? list.value(new CoverageMapping()) : value;
        } else if (value != null && !(value instanceof RNode)) {
            return value;
        }
        Decoder in = reader(value);
        Object typed = RNode.class.isAssignableFrom(type) ? in.node() : in.value();
        return type == Object.class || type.isInstance(typed) || (typed != null && !(typed instanceof RNode))
                ? typed
                : in.onRequest(type).map(Object.class::cast).orElse(in.node());
    }

    @Override
    public boolean opensAs(Object value, Class<?> type) {
        return value instanceof RNode && reader(value).readsOnRequest(type);
    }

    /** An object without a mapping has rows and columns if the class rules know it. */
    @Override
    public Optional<Object> subset(Object value, Subscript rows, Subscript columns) {
        if (!isForeign(value)) {
            return Optional.empty();
        }
        Context context = root().context();
        Decoder in = Decoder.of(context, "", (RNode) Objects.requireNonNull(unwrapped(value)));
        return new ContainerSubset(context.rules(), Encoder.of(context), FrameColumns::anyColumn)
                .apply(in, rows, columns)
                .map(Object.class::cast)
                .or(() -> columns.equals(Subscript.all()) && in.readsOnRequest(OpaqueColumn.class)
                        ? Optional.of(opaqueRows(in, rows, context))
                        : Optional.empty());
    }

    /** An object that opens as a frame becomes a node again, so that its rows still do. */
    private static Object opaqueRows(Decoder in, Subscript rows, Context context) {
        OpaqueColumn chosen = Bioc.subset(in.value(OpaqueColumn.class), rows);
        return in.readsOnRequest(BiocFrame.class) ? Encoder.of(context).write("", chosen) : chosen;
    }

    @Override
    public Optional<String> className(@Nullable Object value) {
        return unwrapped(value) instanceof RNode node
                ? Optional.of(Nodes.className(node))
                : Optional.ofNullable(value).map(UnclaimedParts::subclass).filter(name -> !name.isEmpty());
    }

    @Override
    public Object nothing() {
        return RNull.INSTANCE;
    }

    @Override
    public List<Class<?>> views() {
        return List.of(RObject.class);
    }
}
