package org.biocj.frame;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Subscript;
import org.biocj.utils.spi.Text;

/** Follows dotted paths through nested frames. Names may hold dots themselves, so each dot is tried in turn. */
final class ColumnPaths {
    private ColumnPaths() {}

    /** The position of the column at each level of nesting; empty if the path leads nowhere. */
    private static List<Integer> route(BiocFrame frame, String path) {
        int own = frame.columnNames().indexOf(path);
        if (own >= 0) {
            return List.of(own);
        }
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            int outer = frame.columnNames().indexOf(path.substring(0, dot));
            if (outer >= 0 && frame.column(outer) instanceof BiocFrame nested) {
                List<Integer> rest = route(nested, path.substring(dot + 1));
                if (!rest.isEmpty()) {
                    return Stream.concat(Stream.of(outer), rest.stream()).toList();
                }
            }
        }
        return List.of();
    }

    private static List<Integer> requireRoute(String operation, BiocFrame frame, String path) {
        List<Integer> route = route(frame, path);
        return route.isEmpty() ? List.of(frame.columnNames().positionOf(operation, path)) : route;
    }

    static boolean exists(BiocFrame frame, String path) {
        return !route(frame, path).isEmpty();
    }

    static Column find(BiocFrame frame, String path) {
        Column column = frame;
        for (int position : requireRoute("column", frame, path)) {
            column = ((BiocFrame) column).column(position);
        }
        return column;
    }

    /** Changes the frame that directly holds a column. The change gets that frame and the column's position in it. */
    static BiocFrame edit(
            String operation, BiocFrame frame, String path, BiFunction<BiocFrame, Integer, BiocFrame> change) {
        return edit(frame, requireRoute(operation, frame, path), change);
    }

    private static BiocFrame edit(
            BiocFrame frame, List<Integer> route, BiFunction<BiocFrame, Integer, BiocFrame> change) {
        int position = route.get(0);
        return route.size() == 1
                ? change.apply(frame, position)
                : frame.replace(Map.of(
                        position, edit((BiocFrame) frame.column(position), route.subList(1, route.size()), change)));
    }

    static BiocFrame remove(BiocFrame frame, String... paths) {
        Map<Boolean, List<String>> own =
                Stream.of(paths).distinct().collect(Collectors.partitioningBy(frame.columnNames()::contains));
        BiocFrame result = frame;
        for (String path : own.getOrDefault(false, List.of())) {
            result = edit(
                    "withoutColumns",
                    result,
                    path,
                    (holder, position) ->
                            holder.subsetColumns(Subscript.positions(position).complement()));
        }
        return result.subsetColumns(
                Subscript.names(own.getOrDefault(true, List.of())).complement());
    }

    static <C extends Column> C cast(String path, Column column, Class<C> type) {
        return type.isInstance(column) ? type.cast(column) : Bioc.cast(column, type, "column " + Text.quote(path));
    }

    /** Adds the columns of nested frames, at any depth, under their paths. */
    static void flatten(BiocFrame frame, String prefix, BiocFrame.Builder flat) {
        for (int i = 0; i < frame.columnCount(); i++) {
            String path = prefix + frame.columnNames().values().cell(i);
            if (frame.column(i) instanceof BiocFrame nested) {
                flatten(nested, path + ".", flat);
            } else {
                flat.column(path, frame.column(i));
            }
        }
    }
}
