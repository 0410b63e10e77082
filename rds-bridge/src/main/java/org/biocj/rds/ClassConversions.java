package org.biocj.rds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.experiments.RangedSummarizedExperiment;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.base.OpaqueColumn;
import org.biocj.rds.edits.Nodes;
import org.biocj.rds.edits.UnclaimedParts;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.NumberList;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.jspecify.annotations.Nullable;

/** Gives a value as the class that the caller asked for, or says what it can be read as instead. */
final class ClassConversions {
    private static final List<Class<?>> OFFERS = List.of(SingleCellExperiment.class, BiocFrame.class, NamedList.class);

    private ClassConversions() {}

    /** The value as this class, if need be by a conversion that loses nothing or says what it does. */
    static @Nullable Object as(@Nullable Object value, Class<?> type, Decoder reader) {
        if (type == Object.class || type.isInstance(value)) {
            return value;
        } else if (type == RObject.class) {
            return new RObject(value == null ? RNull.INSTANCE : value, reader.context());
        } else if (value == null || value instanceof RNode) {
            Decoder in = reader.child("", value == null ? RNull.INSTANCE : (RNode) value);
            Object typed = RNode.class.isAssignableFrom(type) ? in.node() : in.value();
            if (type.isInstance(typed) || (typed != null && !(typed instanceof RNode))) {
                return as(typed, type, reader);
            }
            return in.onRequest(type).orElseThrow(() -> mismatch(in.node(), type, reader));
        }
        Object converted = convert(value, type, reader);
        List<String> losses = Extras.on(converted).losses();
        losses.forEach(reader::warn);
        return converted instanceof Extensible told && !losses.isEmpty()
                ? told.withExtras(told.extras().withoutLosses())
                : converted;
    }

    static boolean exists(Object subject, Class<?> type, Decoder reader) {
        Object value = subject instanceof RNode node ? reader.child("", node).value() : subject;
        return type.isInstance(value)
                || (value instanceof SummarizedExperiment && SummarizedExperiment.class.isAssignableFrom(type))
                || (value instanceof RNode node && reader.child("", node).readsOnRequest(type));
    }

    private static @Nullable Object convert(Object value, Class<?> type, Decoder reader) {
        if (value instanceof SummarizedExperiment experiment && SummarizedExperiment.class.isAssignableFrom(type)) {
            return type == SingleCellExperiment.class
                    ? SingleCellExperiment.from(experiment)
                    : RangedSummarizedExperiment.from(experiment);
        } else if (value instanceof Matrix counts && type == SingleCellExperiment.class) {
            return SingleCellExperiment.of("counts", counts);
        } else if (value instanceof BiocFrame counts && type == SingleCellExperiment.class && isNumeric(counts)) {
            return SingleCellExperiment.of("counts", DenseMatrix.fromFrame(counts));
        } else if (value instanceof Column column
                && AtomicList.class.isAssignableFrom(type)
                && !(value instanceof OpaqueColumn)) {
            return Bioc.cast(column, type.asSubclass(Column.class));
        } else if (value instanceof AtomicList<?, ?> list && list.length() == 1 && type.isInstance(list.getOrNull(0))) {
            return list.getOrNull(0);
        }
        throw mismatch(value, type, reader);
    }

    private static boolean isNumeric(BiocFrame frame) {
        return frame.columnCount() > 0 && frame.columns().stream().allMatch(NumberList.class::isInstance);
    }

    private static IllegalArgumentException mismatch(Object value, Class<?> type, Decoder reader) {
        String found = value instanceof AtomicList<?, ?> list && !Column.class.isAssignableFrom(type)
                ? list.getClass().getSimpleName() + " of length " + list.length()
                : name(value);
        return refusal("found " + found + ", but " + type.getSimpleName() + " is expected", value, reader);
    }

    /** What messages call a value: its R class, unless its Java class says as much. */
    static String name(Object value) {
        if (value instanceof RNode node) {
            return Nodes.className(node);
        } else if (!UnclaimedParts.subclass(value).isEmpty()) {
            return UnclaimedParts.subclass(value);
        }
        return value instanceof Column column
                ? column.typeName()
                : value.getClass().getSimpleName();
    }

    /** An exception for a value that was refused, which says what to try with it. */
    static IllegalArgumentException refusal(String cause, Object value, Decoder reader) {
        List<String> advice = new ArrayList<>();
        List<Setting> settings = new ArrayList<>();
        Stream<String> types = value instanceof RNode
                ? Stream.concat(OFFERS.stream().filter(type -> exists(value, type, reader)), Stream.of(RObject.class))
                        .map(Class::getSimpleName)
                : Stream.of(value.getClass().getSimpleName()).filter(type -> !type.equals(name(value)));
        String readable = types.collect(Collectors.joining(" or "));
        if (!readable.isEmpty()) {
            advice.add("it can be read as " + readable);
        }
        if (value instanceof RNode && exists(value, SingleCellExperiment.class, reader)) {
            advice.add("convert it with %s");
            settings.add(Setting.option("as", "SingleCellExperiment.class"));
        }
        ObjectParts parts = ObjectParts.of(value, reader);
        if (!parts.listed().isEmpty()) {
            advice.add("its parts, for %s, are " + parts.summary());
            settings.add(Setting.option("withPart", "PATH"));
        }
        return Problem.of(Problem.Kind.INVALID, cause)
                .withRemedy(String.join("; ", advice), settings.toArray(Setting[]::new))
                .exception();
    }
}
