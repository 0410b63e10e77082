package org.biocj.rds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.base.DataFrameMapping;
import org.biocj.rds.base.OpaqueColumn;
import org.biocj.rds.engine.Context;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.engine.Encoder;
import org.biocj.rds.engine.MappingException;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.partial.SkippedMapping;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Takes whole files between the literal and the typed layer. */
final class TypedFiles {
    private TypedFiles() {}

    static <T> T object(RFile file, Class<T> type, RdsOptions options) throws RdsFormatException {
        Map<String, RNode> objects = options.request().choose(file);
        if (objects.size() != 1) {
            List<String> names = List.copyOf(objects.keySet());
            throw new IllegalArgumentException("the workspace holds " + Text.count(names.size(), "object") + " ("
                    + Text.abridge(names.size(), names::get, ", ") + "); choose one");
        }
        Map.Entry<String, RNode> only = objects.entrySet().iterator().next();
        Object value = decode(options.context(), options.request(), only.getKey(), only.getValue(), type);
        return type.cast(value == null ? RNull.INSTANCE : value);
    }

    static NamedList objects(RFile file, RdsOptions options) throws RdsFormatException {
        Context context = options.context();
        NamedList.Builder objects = NamedList.builder();
        for (Map.Entry<String, RNode> object : options.request().choose(file).entrySet()) {
            objects.add(
                    object.getKey(),
                    decode(context, options.request(), object.getKey(), object.getValue(), Object.class));
        }
        return file.isWorkspace() ? objects.build() : objects.build().withNames(Names.NONE);
    }

    private static @Nullable Object decode(Context context, Request request, String name, RNode node, Class<?> type)
            throws RdsFormatException {
        try {
            Decoder root = Decoder.of(context, name, node);
            Object value = request.part().isEmpty() && RNode.class.isAssignableFrom(type)
                    ? root.node()
                    : PartPath.follow(
                            root.value(),
                            request.part(),
                            inner -> root.child("/" + request.part(), inner).value());
            // A matrix that is still in the file gets its class only once the chosen cells are read.
            boolean matrix = value instanceof Matrix && Matrix.class.isAssignableFrom(type);
            Object result = subset(matrix ? value : as(value, type, root), request, root);
            Object loaded = request.wantsAllValues() || !(request.readsAssayValues() || result instanceof Matrix)
                    ? result
                    : SkippedMapping.realize(result);
            return matrix ? as(loaded, type, root) : loaded;
        } catch (MappingException e) {
            throw new RdsFormatException(e.problem(), -1, e.path(), e);
        } catch (OutOfMemoryError e) {
            // A few bytes of a compact sequence can stand for gigabytes.
            throw new RdsFormatException(
                    "the values do not fit in the Java heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB: allow more with -Xmx",
                    -1,
                    name,
                    e);
        }
    }

    /** An object without a mapping still has rows if the class rules know them. */
    private static @Nullable Object subset(@Nullable Object value, Request request, Decoder root) {
        if (value instanceof RNode node && (request.rows() != null || request.columns() != null)) {
            return request.subset(
                    root.child("", node).onRequest(OpaqueColumn.class).orElse(null));
        }
        return request.subset(value);
    }

    /** The value as the class that was asked for, if need be by a conversion that loses nothing or says what it does. */
    private static @Nullable Object as(@Nullable Object value, Class<?> type, Decoder root) {
        if (type == Object.class || type.isInstance(value)) {
            return value;
        }
        if (value == null || value instanceof RNode) {
            Decoder in = root.child("", value == null ? RNull.INSTANCE : (RNode) value);
            Object typed = RNode.class.isAssignableFrom(type) ? in.node() : in.value();
            if (type.isInstance(typed) || (typed != null && !(typed instanceof RNode))) {
                return as(typed, type, root);
            }
            String found =
                    in.classes().isEmpty() ? in.node().typeName() : in.classes().get(0);
            return in.onRequest(type).orElseThrow(() -> mismatch(found, type));
        }
        Object converted = convert(value, type);
        Extras.on(converted).losses().forEach(root::warn);
        return converted instanceof Extensible told && !told.extras().losses().isEmpty()
                ? told.withExtras(Extras.NONE)
                : converted;
    }

    private static @Nullable Object convert(Object value, Class<?> type) {
        if (value instanceof SummarizedExperiment experiment && SummarizedExperiment.class.isAssignableFrom(type)) {
            return type == SingleCellExperiment.class
                    ? SingleCellExperiment.from(experiment)
                    : RangedSummarizedExperiment.from(experiment);
        }
        if (value instanceof Column column && AtomicList.class.isAssignableFrom(type)) {
            return Bioc.cast(column, type.asSubclass(Column.class));
        }
        if (value instanceof AtomicList<?, ?> list && list.length() == 1 && type.isInstance(list.getOrNull(0))) {
            return list.getOrNull(0);
        }
        String found = value instanceof AtomicList<?, ?> list && !Column.class.isAssignableFrom(type)
                ? list.getClass().getSimpleName() + " of length " + list.length()
                : value instanceof Column column
                        ? column.typeName()
                        : value.getClass().getSimpleName();
        throw mismatch(found, type);
    }

    private static IllegalArgumentException mismatch(String found, Class<?> type) {
        return new IllegalArgumentException("found " + found + ", but " + type.getSimpleName() + " is expected");
    }

    static Object select(Object value, Class<?> type, RdsOptions options) {
        Request request = options.request();
        request.choose(RFile.of(RNull.INSTANCE));
        Decoder root = Decoder.of(options.context(), "", RNull.INSTANCE);
        Object part = PartPath.follow(
                value, request.part(), inner -> root.child("", inner).value());
        return Objects.requireNonNullElse(subset(as(part, type, root), request, root), RNull.INSTANCE);
    }

    static RFile ofObject(@Nullable Object value, RdsOptions options) {
        Context context = options.context();
        return RFile.of(TargetRelease.fit(encode(context, "", value), context.bioconductorRelease()));
    }

    static RFile ofObjects(NamedList objects, RdsOptions options) {
        Context context = options.context();
        Map<String, RNode> nodes = new LinkedHashMap<>();
        for (int i = 0; i < objects.length(); i++) {
            String name = objects.names().getOrNull(i);
            if (name == null || objects.names().indexOf(name) != i) {
                throw new IllegalArgumentException("writeWorkspace: object " + i + " is named " + Text.quote(name)
                        + ", but each needs a name of its own");
            }
            nodes.put(name, encode(context, name, objects.getOrNull(i)));
        }
        return RFile.workspace(TargetRelease.fit(nodes, context.bioconductorRelease()));
    }

    private static RNode encode(Context context, String name, @Nullable Object value) {
        NodeWriter out = Encoder.of(context);
        return value instanceof BiocFrame frame ? encodeFrame(context, name, frame, out) : out.write(name, value);
    }

    /** Where data frames were asked for, a whole object becomes one even if it was read as a DataFrame. */
    private static RNode encodeFrame(Context context, String name, BiocFrame frame, NodeWriter out) {
        DataFrameMapping base = new DataFrameMapping();
        boolean asked = context.mappings().stream()
                .filter(mapping -> mapping.type() == BiocFrame.class)
                .findFirst()
                .filter(DataFrameMapping.class::isInstance)
                .isPresent();
        if (asked && base.writes(frame, out)) {
            return out.write(name, frame, base);
        }
        RNode node = out.write(name, frame);
        if (asked && node instanceof RS4) {
            out.warn(
                    "written as a DFrame, because a data.frame cannot hold its ranges, metadata or data about columns");
        }
        return node;
    }
}
