package org.biocj.rds;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.engine.Context;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.engine.Encoder;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.parts.LiteralParts;
import org.biocj.rds.variants.VariantSlots;
import org.biocj.utils.Extensible;
import org.biocj.utils.Names;
import org.biocj.utils.NotABean;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.select.Conversions;
import org.biocj.utils.format.select.Parts;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.select.Selector;
import org.biocj.utils.spi.Derived;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * Any object from R, opened by the names of its parts: the slots of an S4 object, the fields of a model or another list
 * with a class, the variables of an environment, or the fields of an R6 or reference object. Use it for what has no
 * Java class.
 *
 * <pre>{@code
 * RObject fit = Rds.read(Path.of("lm.rds"), RObject.class);
 * List<String> classes = fit.classes(); // [lm]
 * double slope = fit.get("coefficients", DoubleList.class).get("speed");
 * Rds.write(fit.with("note", "checked"), Path.of("checked.rds"));
 * }</pre>
 *
 * <p>A part is decoded each time that it is asked for, so objects that hold themselves are safe. To visit many parts
 * of one part, open that first. Nothing is evaluated.
 * The view is immutable, and {@link Rds#write} writes the object that it shows, under its own class.
 */
public final class RObject implements NotABean {
    private final Object subject;
    private final Context context;
    private final Derived<Parts> parts = new Derived<>();
    private final Derived<Names> partNames = new Derived<>();

    /** The subject is a literal node, or a typed value. */
    RObject(Object subject, Context context) {
        this.subject =
                subject instanceof RNode node ? Decoder.of(context, "", node).node() : subject;
        this.context = context;
    }

    /**
     * Opens a literal node, such as one met in a list or a frame. A typed value opens too: it has the parts that
     * {@link RdsOptions#withPart} knows, and the extra slots of its subclass, such as the design of a DESeqDataSet.
     */
    public static RObject of(Object value) {
        return of(value, RdsOptions.defaults());
    }

    /** As {@link #of(Object)}, with the mappings, rules and listener of these options. */
    public static RObject of(Object value, RdsOptions options) {
        return new RObject(value instanceof RObject view ? view.subject : value, options.context());
    }

    Object subject() {
        return subject;
    }

    private Decoder reader() {
        return Decoder.of(context, "", RNull.INSTANCE);
    }

    private Conversions conversions() {
        return new Conversions(RObjects.of(context), context.notices());
    }

    private Parts parts() {
        return parts.get(() -> RObjects.lastingParts(subject, context));
    }

    /** R's class attribute, the most specific class first. It is empty for a plain vector, list or environment. */
    public List<String> classes() {
        return subject instanceof RNode node
                ? Nodes.classes(node)
                : UnclaimedParts.of(subject).map(UnclaimedParts::classes).orElse(List.of());
    }

    /**
     * The names of the parts. An element without a name goes by its position, the values of a vector with a class are
     * ".Data", and the private fields of an R6 object lie in "private".
     */
    public Names partNames() {
        return partNames.get(() ->
                Names.copyOf(parts().listed().stream().map(Parts.Part::name).toList()));
    }

    /**
     * A part as {@link Rds#read} would give it, but as an {@code RObject} if it has no Java class. R's NULL is null. The path
     * is a name, or names with slashes between them.
     *
     * @throws IllegalArgumentException if there is no such part
     */
    public @Nullable Object getOrNull(String path) {
        return opened(parts().follow(path, RObjects.of(context)));
    }

    /** As {@link #getOrNull(String)}, by position among the {@link #partNames}, which may repeat. */
    public @Nullable Object getOrNull(int position) {
        return opened(parts().listed().get(position).value().get());
    }

    private @Nullable Object opened(@Nullable Object value) {
        return value instanceof RNode ? new RObject(value, context) : value;
    }

    /**
     * The part at a path, as a class that it has or converts to, as by {@link Rds#read}. A vector of one serves as a
     * Double or a String.
     *
     * @param path one of the {@link #partNames}, or names with slashes between them, such as "qr/rank"
     * @throws IllegalArgumentException if there is no such part, or it is something else
     */
    public <T> T get(String path, Class<T> type) {
        return convert(parts().follow(path, RObjects.of(context)), type);
    }

    /**
     * The whole object as a class that it has or converts to, such as a DGEList as a {@code SingleCellExperiment}.
     *
     * @throws IllegalArgumentException unless it {@link #canBe} one
     */
    public <T> T as(Class<T> type) {
        return convert(
                subject instanceof RNode node && !type.isInstance(node)
                        ? reader().child("", node).value()
                        : subject,
                type);
    }

    private <T> T convert(@Nullable Object value, Class<T> type) {
        return type.cast(Objects.requireNonNullElse(conversions().convert(value, type), RNull.INSTANCE));
    }

    /** Whether {@link #as} knows a way to this class of frame, matrix, list or experiment. */
    public boolean canBe(Class<?> type) {
        return conversions().exists(subject, type);
    }

    /**
     * A copy with one part, or the part at a path, replaced by anything that {@link Rds#write} takes. A list or an unlocked environment takes new
     * parts too. R's rules for the class are not checked, but a slot that changes its class gives a note.
     *
     * @throws IllegalArgumentException if there is no room for the part, or a typed value has its own method for it
     */
    public RObject with(String name, @Nullable Object value) {
        Optional<Parts.Part> part = parts().find(name);
        int slash = name.indexOf('/');
        if (part.isEmpty() && slash > 0) {
            String outer = name.substring(0, slash);
            RNode inner = Encoder.of(context)
                    .write("/" + outer, parts().named(outer).value().get());
            return with(outer, new RObject(inner, context).with(name.substring(slash + 1), value).subject);
        }
        Object old = part.map(found -> found.value().get()).orElse(null);
        Optional<Object> modelled = VariantSlots.with(subject, name, value);
        if (modelled.isPresent()) {
            return new RObject(modelled.get(), context);
        }
        RNode node = Encoder.of(context).writeLike("/" + name, value, old);
        if (subject instanceof RNode whole) {
            LiteralParts.find(whole, name)
                    .filter(slot -> whole.flags().isS4())
                    .ifPresent(slot -> compareClasses(name, slot.node(), node));
            return new RObject(LiteralParts.with(whole, name, node), context);
        }
        UnclaimedParts unclaimed = UnclaimedParts.of(subject)
                .filter(riding -> riding.slotNames().contains(name))
                .orElseThrow(
                        () -> new IllegalArgumentException("with: " + Text.quote(name) + " is no extra slot of this "
                                + subject.getClass().getSimpleName() + ", whose own methods change its other parts"));
        Extensible changed = ((Extensible) subject)
                .withExtras(unclaimed.withSlot(subject, name, node, Decoder.slotDecoder(context)));
        return new RObject(changed, context);
    }

    private void compareClasses(String name, RNode old, RNode node) {
        String then = Nodes.className(old);
        String now = Nodes.className(node);
        if (!then.equals(now)
                && !(old instanceof RNull)
                && (old.flags().isObject() || node.flags().isObject())) {
            context.notices()
                    .note("the part " + name + " was " + then + " and is " + now
                            + " now, which the class may not allow");
        }
    }

    /**
     * The chosen rows and columns, as R's {@code x[i, j]} gives them, of a DGEList, an ExpressionSet or another class whose
     * rules are known. Null keeps a whole dimension, as an empty subscript does in R.
     *
     * @throws IllegalArgumentException if the object has no such dimension, or R would refuse too
     */
    public RObject subset(@Nullable Subscript rows, @Nullable Subscript columns) {
        Request request = rows == null ? Request.EVERYTHING : Request.EVERYTHING.withRows(rows);
        Object value = subject instanceof RNode node ? reader().child("", node).value() : subject;
        return (RObject) Objects.requireNonNull(new Selector(
                        columns == null ? request : request.withColumns(columns),
                        RObjects.of(context),
                        context.notices())
                .select(value, RObject.class, loaded -> loaded));
    }

    /** Views are equal when their objects are. An environment equals only itself. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof RObject other && subject.equals(other.subject);
    }

    @Override
    public int hashCode() {
        return subject.hashCode();
    }

    /** R code for a formula, a call or a function. For anything else, its class and the type and size of its parts. */
    @Override
    public String toString() {
        return subject instanceof RNode node
                ? ObjectPrinter.literal(node, parts())
                : ObjectPrinter.typed(subject, parts());
    }
}
