package org.biocj.rds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.select.Selector;
import org.biocj.utils.format.select.Workspaces;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Takes whole files between the literal and the typed layer. */
final class TypedFiles {
    private TypedFiles() {}

    static <T> T object(RFile file, Class<T> type, RdsOptions options) throws RdsFormatException {
        Map<String, RNode> objects = choose(file, options.request());
        Workspaces.only(NamedList.copyOf(objects));
        Map.Entry<String, RNode> only = objects.entrySet().iterator().next();
        Object value = decode(options.context(), options.request(), only.getKey(), only.getValue(), type);
        return type.cast(value == null ? RNull.INSTANCE : value);
    }

    static NamedList objects(RFile file, RdsOptions options) throws RdsFormatException {
        Context context = options.context();
        NamedList.Builder objects = NamedList.builder();
        for (Map.Entry<String, RNode> object : choose(file, options.request()).entrySet()) {
            objects.add(
                    object.getKey(),
                    decode(context, options.request(), object.getKey(), object.getValue(), Object.class));
        }
        return file.isWorkspace() ? objects.build() : objects.build().withNames(Names.NONE);
    }

    /** The wanted objects by name. The only object of a file that is no workspace has the empty name. */
    private static Map<String, RNode> choose(RFile file, Request request) {
        if (!file.isWorkspace()) {
            Workspaces.requireUnasked(request);
            return Map.of("", file.root());
        }
        Map<String, RNode> all = file.objects();
        Map<String, RNode> chosen = new LinkedHashMap<>();
        for (String name : request.objects()) {
            Names.copyOf(all.keySet()).positionOf("the workspace", name);
            chosen.put(name, all.get(name));
        }
        return chosen.isEmpty() ? all : chosen;
    }

    private static @Nullable Object decode(Context context, Request request, String name, RNode node, Class<?> type)
            throws RdsFormatException {
        try {
            Decoder root = Decoder.of(context, name, node);
            boolean whole = PartialRead.wantsAllValues(request);
            boolean literal = request.part().isEmpty()
                    && (RNode.class.isAssignableFrom(type) || (type == RObject.class && whole));
            boolean wantsAssays = request.loading() != Request.Loading.NONE;
            return new Selector(request, new RObjects(() -> root), context.notices())
                    .select(
                            literal ? root.node() : root.value(),
                            type,
                            chosen -> !whole && (wantsAssays || chosen instanceof Matrix)
                                    ? SkippedMapping.realize(chosen)
                                    : chosen);
        } catch (MappingException e) {
            throw new RdsFormatException(e.refusal(), -1, e.path(), e);
        } catch (OutOfMemoryError e) {
            // A few bytes of a compact sequence can stand for gigabytes.
            throw new RdsFormatException(MemoryBudget.exceededBy("the content"), -1, name, e);
        }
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
