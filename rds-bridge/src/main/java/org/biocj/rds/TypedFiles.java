package org.biocj.rds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.rds.base.DataFrameMapping;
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
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Takes whole files between the literal and the typed layer. */
final class TypedFiles {
    private TypedFiles() {}

    static <T> T object(RFile file, Class<T> type, RdsOptions options) throws RdsFormatException {
        Map<String, RNode> objects = options.request().choose(file);
        if (objects.size() != 1) {
            List<String> names = List.copyOf(objects.keySet());
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "the workspace holds " + Text.count(names.size(), "object") + " ("
                                    + Text.abridge(names.size(), names::get, ", ") + ")")
                    .withRemedy("choose one with %s", Setting.option("withObjects", "NAME"))
                    .exception();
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

    private static @Nullable Object decode(Context context, ReadRequest request, String name, RNode node, Class<?> type)
            throws RdsFormatException {
        try {
            Decoder root = Decoder.of(context, name, node);
            boolean view = type == RObject.class;
            Object value = request.part().isEmpty()
                            && (RNode.class.isAssignableFrom(type) || (view && request.wantsAllValues()))
                    ? root.node()
                    : ObjectParts.follow(root.value(), request.part(), root);
            // A matrix that is still in the file gets its class only once the chosen cells are read.
            boolean late = view || (value instanceof Matrix && Matrix.class.isAssignableFrom(type));
            Object result = request.subset(late ? value : ClassConversions.as(value, type, root), context);
            Object loaded = request.wantsAllValues() || !(request.readsAssayValues() || result instanceof Matrix)
                    ? result
                    : SkippedMapping.realize(result);
            return late ? ClassConversions.as(loaded, type, root) : loaded;
        } catch (MappingException e) {
            throw new RdsFormatException(e.refusal(), -1, e.path(), e);
        } catch (OutOfMemoryError e) {
            // A few bytes of a compact sequence can stand for gigabytes.
            throw new RdsFormatException(
                    Problem.of(
                            Problem.Kind.LIMIT,
                            "the values do not fit in the Java heap of "
                                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB: allow more with -Xmx"),
                    -1,
                    name,
                    e);
        }
    }

    static Object select(Object value, Class<?> type, RdsOptions options) {
        ReadRequest request = options.request();
        request.choose(RFile.of(RNull.INSTANCE));
        Decoder root = Decoder.of(options.context(), "", RNull.INSTANCE);
        Object part = ObjectParts.follow(value instanceof RObject view ? view.subject() : value, request.part(), root);
        Object result =
                request.subset(type == RObject.class ? part : ClassConversions.as(part, type, root), root.context());
        return Objects.requireNonNullElse(
                type == RObject.class ? ClassConversions.as(result, type, root) : result, RNull.INSTANCE);
    }

    static RFile ofObject(@Nullable Object value, RdsOptions options) {
        Context context = options.context();
        RNode root = SeedPaths.forWriting(
                        Collections.singletonList(value), context.files().home())
                .apply(encode(context, "", value));
        return RFile.of(TargetRelease.fit(root, context.bioconductorRelease()));
    }

    static RFile ofObjects(NamedList objects, RdsOptions options) {
        Context context = options.context();
        List<@Nullable Object> values = new ArrayList<>(objects.asList());
        values.add(objects);
        UnaryOperator<RNode> relocation =
                SeedPaths.forWriting(values, context.files().home());
        Map<String, RNode> nodes = new LinkedHashMap<>();
        for (int i = 0; i < objects.length(); i++) {
            String name = objects.names().getOrNull(i);
            if (name == null || objects.names().indexOf(name) != i) {
                throw new IllegalArgumentException("writeWorkspace: object " + i + " is named " + Text.quote(name)
                        + ", but each needs a name of its own");
            }
            nodes.put(name, relocation.apply(encode(context, name, objects.getOrNull(i))));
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
            out.note(
                    "written as a DFrame, because a data.frame cannot hold its ranges, metadata or data about columns");
        }
        return node;
    }
}
