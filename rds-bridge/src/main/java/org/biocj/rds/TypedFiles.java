package org.biocj.rds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.biocj.rds.engine.Context;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.engine.Encoder;
import org.biocj.rds.engine.MappingException;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RdsFormatException;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.NamedList;
import org.biocj.utils.internal.Text;
import org.jspecify.annotations.Nullable;

/** Takes whole files between the literal and the typed layer. */
final class TypedFiles {
    private TypedFiles() {}

    static <T> T object(RFile file, Class<T> type, RdsOptions options) throws RdsFormatException {
        Map<String, RNode> objects = file.isWorkspace() ? file.objects() : Map.of("", file.root());
        if (objects.size() != 1) {
            List<String> names = List.copyOf(objects.keySet());
            throw new RdsFormatException(
                    "the workspace holds " + Text.count(names.size(), "object") + " ("
                            + Text.abridge(names.size(), names::get, ", ") + "), but one is expected",
                    -1,
                    "",
                    null);
        }
        Map.Entry<String, RNode> only = objects.entrySet().iterator().next();
        if (only.getValue() instanceof RNull && type.isInstance(RNull.INSTANCE)) {
            return type.cast(RNull.INSTANCE);
        }
        return decode(() ->
                Decoder.of(options.context(), only.getKey(), only.getValue()).value(type));
    }

    static NamedList objects(RFile file, RdsOptions options) throws RdsFormatException {
        Context context = options.context();
        return decode(() -> {
            if (!file.isWorkspace()) {
                return NamedList.of(Decoder.of(context, "", file.root()).value());
            }
            NamedList.Builder objects = NamedList.builder();
            file.objects()
                    .forEach((name, node) ->
                            objects.add(name, Decoder.of(context, name, node).value()));
            return objects.build();
        });
    }

    private static <T> T decode(Supplier<T> work) throws RdsFormatException {
        try {
            return work.get();
        } catch (MappingException e) {
            throw new RdsFormatException(e.problem(), -1, e.path(), e);
        }
    }

    static RFile ofObject(@Nullable Object value, RdsOptions options) {
        return RFile.of(Encoder.of(options.context()).write("", value));
    }

    static RFile ofObjects(NamedList objects, RdsOptions options) {
        NodeWriter out = Encoder.of(options.context());
        Map<String, RNode> nodes = new LinkedHashMap<>();
        for (int i = 0; i < objects.length(); i++) {
            String name = objects.names().getOrNull(i);
            if (name == null || objects.names().indexOf(name) != i) {
                throw new IllegalArgumentException("writeWorkspace: object " + i + " is named " + Text.quote(name)
                        + ", but each needs a name of its own");
            }
            nodes.put(name, out.write(name, objects.getOrNull(i)));
        }
        return RFile.workspace(nodes);
    }
}
