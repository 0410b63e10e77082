package org.biocj.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.SortKey;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.jspecify.annotations.Nullable;

/** The best markers of each group, from the tables that BiocJ, scran or scanpy leave in the metadata. */
record MarkerTables(String origin, @Nullable Categories grouping, Map<String, BiocFrame> best) {
    static final MarkerTables NONE = new MarkerTables("", null, Map.of());

    private static final int MOST_ROWS = 25;
    private static final MathContext DIGITS = new MathContext(3);
    private static final List<String> RANKINGS = List.of("logFoldChange.mean", "mean.logFC.cohen");
    private static final List<String> OWN_COLUMNS =
            List.of("logFoldChange.mean", "auc.mean", "auc.min", "cohen.mean", "mean", "detected");
    private static final List<String> SCANPY_COLUMNS = List.of("scores", "logfoldchanges", "pvals", "pvals_adj");

    static Optional<MarkerTables> in(NamedList metadata, List<Categories> groupings) {
        return part(metadata, "markers", NamedList.class)
                .filter(list -> list.length() > 0 && list.holdsOnly(BiocFrame.class))
                .map(list -> of("From markers in the metadata", byName(list), groupings))
                .or(() -> part(metadata, "rank_genes_groups", NamedList.class)
                        .flatMap(list -> ofScanpy(list, groupings)));
    }

    /** The grouping is the first whose labels are the tables' names, but for some that either lacks. */
    static MarkerTables of(String source, Map<String, BiocFrame> tables, List<Categories> groupings) {
        Map<String, BiocFrame> best = new LinkedHashMap<>();
        tables.entrySet().stream()
                .limit(Categories.MOST_IN_CHART)
                .forEach(table -> best.put(table.getKey(), bestOf(table.getValue())));
        String order = tables.values().stream()
                .findFirst()
                .flatMap(table -> ranking(table.flatten()))
                .map(column -> "by " + column + ", the mean effect against the other groups")
                .orElse("in the stored order");
        String cut = best.size() < tables.size() ? " Only the first " + best.size() + " groups have a table." : "";
        return new MarkerTables(
                source + ": up to " + MOST_ROWS + " genes " + order + ", to three significant digits." + cut,
                groupings.stream()
                        .filter(groups -> Set.copyOf(groups.labels()).containsAll(tables.keySet())
                                || tables.keySet().containsAll(groups.labels()))
                        .findFirst()
                        .orElse(null),
                best);
    }

    private static Map<String, BiocFrame> byName(NamedList list) {
        Map<String, BiocFrame> tables = new LinkedHashMap<>();
        IntStream.range(0, list.length())
                .forEach(i -> tables.putIfAbsent(Prose.name(list.names(), i), list.get(i, BiocFrame.class)));
        return tables;
    }

    /** scanpy has a frame for each statistic, with a column for each group. */
    private static Optional<MarkerTables> ofScanpy(NamedList results, List<Categories> groupings) {
        Optional<String> groupedBy = part(results, "params", NamedList.class)
                .flatMap(params -> part(params, "groupby", StringList.class))
                .flatMap(names -> names.stream().findFirst());
        List<Categories> candidates = groupings.stream()
                .filter(groups -> groupedBy.map(groups.name()::equals).orElse(true))
                .toList();
        return part(results, "names", BiocFrame.class)
                .filter(names ->
                        names.columnCount() > 0 && names.columns().stream().allMatch(AtomicList.class::isInstance))
                .map(names -> {
                    Map<String, BiocFrame> tables = new LinkedHashMap<>();
                    IntStream.range(0, names.columnCount())
                            .forEach(i ->
                                    tables.put(Prose.name(names.columnNames(), i), scanpyTable(results, names, i)));
                    return of("From scanpy's rank_genes_groups", tables, candidates);
                });
    }

    private static BiocFrame scanpyTable(NamedList results, BiocFrame names, int group) {
        BiocFrame.Builder table = BiocFrame.builder()
                .rowCount(names.rowCount())
                .rowNames(Names.from(((AtomicList<?, ?>) names.column(group)).asText()));
        for (String statistic : SCANPY_COLUMNS) {
            part(results, statistic, BiocFrame.class)
                    .filter(frame -> frame.rowCount() == names.rowCount()
                            && frame.columnNames().equals(names.columnNames()))
                    .ifPresent(frame -> table.column(statistic, frame.column(group)));
        }
        return table.build();
    }

    private static <T> Optional<T> part(NamedList list, String name, Class<T> type) {
        return list.names().contains(name)
                ? Optional.ofNullable(list.getOrNull(name))
                        .filter(type::isInstance)
                        .map(type::cast)
                : Optional.empty();
    }

    private static Optional<String> ranking(BiocFrame flat) {
        return RANKINGS.stream()
                .filter(name -> flat.columnNames().contains(name) && flat.column(name) instanceof NumberList)
                .findFirst();
    }

    private static BiocFrame bestOf(BiocFrame table) {
        BiocFrame flat = table.withExtras(Extras.NONE).flatten();
        Positions order = ranking(flat)
                .map(name -> Bioc.order(SortKey.descending(flat.column(name))))
                .orElse(Frames.first(flat.rowCount(), MOST_ROWS));
        BiocFrame top = flat.take(order.then(Frames.first(order.length(), MOST_ROWS)));
        BiocFrame chosen = OWN_COLUMNS.stream().allMatch(top.columnNames()::contains)
                ? top.subsetColumns(Subscript.names(OWN_COLUMNS))
                : top;
        BiocFrame.Builder rounded = BiocFrame.builder().rowCount(top.rowCount()).rowNames(top.rowNames());
        for (int i = 0; i < chosen.columnCount(); i++) {
            rounded.column(
                    Prose.name(chosen.columnNames(), i),
                    chosen.column(i) instanceof DoubleList numbers
                            ? numbers.map(MarkerTables::round)
                            : chosen.column(i));
        }
        return rounded.build();
    }

    private static double round(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
    }

    /** The rows of all markers: each group's best, then each one's second best, and so on. */
    List<Integer> byRank(GeneNames names) {
        return IntStream.range(0, MOST_ROWS)
                .boxed()
                .flatMap(rank -> best.values().stream()
                        .filter(table -> rank < table.rowCount())
                        .map(table -> rowOf(table, rank, names)))
                .filter(row -> row >= 0)
                .distinct()
                .toList();
    }

    /** The rows of the best markers that no earlier group has, group after group. */
    List<Integer> leading(int count, GeneNames names) {
        Set<Integer> rows = new LinkedHashSet<>();
        for (BiocFrame table : best.values()) {
            rows.addAll(IntStream.range(0, table.rowCount())
                    .mapToObj(rank -> rowOf(table, rank, names))
                    .filter(row -> row >= 0 && !rows.contains(row))
                    .limit(count)
                    .toList());
        }
        return List.copyOf(rows);
    }

    List<Page.MarkerTable> tables(GeneNames names, Budget budget) {
        List<Page.MarkerTable> tables = new ArrayList<>();
        best.forEach((group, table) -> {
            List<String> labels = new ArrayList<>();
            List<String> ids = new ArrayList<>();
            for (int rank = 0; rank < table.rowCount(); rank++) {
                int row = rowOf(table, rank, names);
                labels.add(row < 0 ? Prose.name(table.rowNames(), rank) : names.label(row));
                ids.add(row < 0 ? "" : names.id(row));
            }
            Page.Table preview = Outline.preview(table.withRowNames(Names.copyOf(labels)), budget.share(best.size()));
            tables.add(new Page.MarkerTable(group, preview, ids));
        });
        return tables;
    }

    private static int rowOf(BiocFrame table, int rank, GeneNames names) {
        return names.rowOf(Prose.name(table.rowNames(), rank));
    }
}
