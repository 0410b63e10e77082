package org.biocj.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.biocj.experiments.VcfHeader.Field;
import org.biocj.experiments.VcfHeader.Line;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseArray;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.spi.Text;

/** Keeps a header true to the variants that it describes. */
final class Declarations {
    private Declarations() {}

    static VcfHeader complete(Variants variants) {
        VcfHeader header = variants.header();
        List<Line> lines = new ArrayList<>(header.lines("fileformat"));
        if (lines.isEmpty()) {
            lines.add(new Line("fileformat", "VCFv4.3"));
        }
        header.lines().stream().filter(line -> !line.key().equals("fileformat")).forEach(lines::add);
        Set<String> contigs = ids(header, "contig");
        Seqinfo genome = variants.bareRanges.seqinfo();
        for (int i = 0; i < genome.length(); i++) {
            if (!contigs.contains(genome.sequenceNames().get(i))) {
                String length = genome.lengths().isMissing(i)
                        ? ""
                        : ",length=" + genome.lengths().get(i);
                String name = genome.sequenceNames().get(i);
                lines.add(new Line("contig", "<ID=" + (name.contains(",") ? '"' + name + '"' : name) + length + ">"));
            }
        }
        Set<String> filters = ids(header, "FILTER");
        filters.add("PASS");
        Bioc.dropMissing(Bioc.unique(variants.filter())).stream()
                .flatMap(failed -> Arrays.stream(failed.split(";")))
                .filter(id -> !id.isEmpty() && !id.equals(".") && filters.add(id))
                .forEach(id -> lines.add(new Line("FILTER", "<ID=" + id + ",Description=\"" + id + "\">")));
        BiocFrame info = variants.info();
        declare(header, "INFO", info.columnNames(), info::column, lines);
        NamedList assays = variants.assaysAsGiven();
        declare(header, "FORMAT", assays.names(), i -> assays.get(i, Column.class), lines);
        return header.withLines(lines);
    }

    private static Set<String> ids(VcfHeader header, String key) {
        return new HashSet<>(header.fields(key).keySet());
    }

    /** Adds a line for each field that has none, and corrects one by which the values could not be read back. */
    private static void declare(
            VcfHeader header, String key, Names names, IntFunction<Column> values, List<Line> lines) {
        Map<String, Field> declared = header.fields(key);
        for (int i = 0; i < names.length(); i++) {
            String id = names.values().cell(i);
            Field actual = describe(key, id, values.apply(i));
            Field given = declared.get(id);
            if (given == null) {
                lines.add(actual.toLine(key));
            } else if (!holds(given.type(), actual.type()) && !isAllMissing(values.apply(i))) {
                boolean flag = given.type().equals("Flag") || actual.type().equals("Flag");
                Line corrected = new Field(
                                id, flag ? actual.number() : given.number(), actual.type(), given.description())
                        .toLine(key);
                lines.replaceAll(line ->
                        line.key().equals(key) && id.equals(line.fields().get("ID")) ? corrected : line);
            }
        }
    }

    private static boolean isAllMissing(Column values) {
        return IntStream.range(0, values.length()).allMatch(values::isMissing);
    }

    private static boolean holds(String declared, String actual) {
        return switch (declared) {
            case "Integer", "Flag" -> actual.equals(declared);
            case "Float" -> actual.equals("Integer") || actual.equals(declared);
            default -> !actual.equals("Flag");
        };
    }

    private static Field describe(String key, String id, Column values) {
        Column cells = values instanceof CallValues<?> calls
                ? calls.values()
                : values instanceof DenseArray<?> array ? array.values() : values;
        Column flat = cells instanceof CompressedList<?> list ? list.unlist() : cells;
        if (cells instanceof BooleanList && key.equals("INFO")) {
            return new Field(id, "0", "Flag", id);
        }
        String type = flat instanceof Matrix matrix
                ? (matrix.valueType() == ValueType.DOUBLE ? "Float" : "Integer")
                : flat instanceof IntegerList ? "Integer" : flat instanceof DoubleList ? "Float" : "String";
        return new Field(id, cells instanceof CompressedList || cells instanceof NamedList ? "." : "1", type, id);
    }

    /** The lines of all headers, each once. A field whose Number differs would be expanded wrongly, and is an error. */
    static VcfHeader unite(Inputs<Variants> inputs) {
        VcfHeader first = inputs.first().header();
        List<VcfHeader> others = inputs.list().stream()
                .map(Variants::header)
                .filter(header -> !header.equals(first))
                .distinct()
                .toList();
        if (others.isEmpty()) {
            return first;
        }
        List<Line> lines = new ArrayList<>(first.lines());
        Map<List<String>, Line> known = new HashMap<>();
        lines.forEach(line -> known.putIfAbsent(line.identity(), line));
        for (Line line :
                others.stream().flatMap(header -> header.lines().stream()).toList()) {
            Line earlier = known.putIfAbsent(line.identity(), line);
            if (earlier == null) {
                lines.add(line);
            } else if (!Objects.equals(
                    earlier.fields().get("Number"), line.fields().get("Number"))) {
                throw inputs.error("has headers that declare " + line.key() + " field "
                        + Text.quote(line.fields().get("ID")) + " with Number="
                        + earlier.fields().get("Number")
                        + " and Number=" + line.fields().get("Number") + "; give them one header with withHeader");
            }
        }
        return first.withLines(lines);
    }
}
