package org.biocj.utils;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.spi.Text;

/**
 * The objects being combined, as {@link Column#concatenate} receives them. They know where they lie within the
 * outermost objects, so that an error can name the path. A container checks their type with {@link #as}, and combines
 * each of its parts through {@link #part}; {@link Column} has an example.
 *
 * @param <C> the type of every input
 */
public final class Inputs<C extends Column> {
    /** Why the inputs are joined, which decides what becomes of their metadata and extras. */
    enum Purpose {
        /** The result is the joined object. */
        COMBINE,
        /** The second input replaces rows of the first. */
        ASSIGN,
        /** The rows of the first input are looked up in the second. */
        LOOK_UP,
        /** The result is the distinct rows of both. */
        UNION
    }

    private final Purpose purpose;

    /** The caller's method, for messages only. */
    private final String operation;

    private final boolean relaxed;
    private final String path;
    private final String lastKind;
    private final List<C> list;
    private final IntFunction<String> labels;

    private Inputs(
            Purpose purpose,
            String operation,
            boolean relaxed,
            String path,
            String lastKind,
            List<C> list,
            IntFunction<String> labels) {
        this.purpose = purpose;
        this.operation = operation;
        this.relaxed = relaxed;
        this.path = path;
        this.lastKind = lastKind;
        this.list = list;
        this.labels = labels;
    }

    /** Inputs to combine as a step of your own operation, whose name then starts each error. */
    public static <C extends Column> Inputs<C> of(String operation, List<? extends C> list) {
        return of(operation, false, list);
    }

    static <C extends Column> Inputs<C> of(String operation, boolean relaxed, List<? extends C> list) {
        if (list.isEmpty()) {
            throw new IllegalArgumentException(operation + ": there are no inputs, but at least one is expected");
        }
        return new Inputs<>(Purpose.COMBINE, operation, relaxed, "", "", List.copyOf(list), Inputs::byPosition);
    }

    /** Inputs that are joined strictly, as a step of another operation. */
    static <C extends Column> Inputs<C> of(Purpose purpose, String operation, List<? extends C> list) {
        return new Inputs<>(purpose, operation, false, "", "", List.copyOf(list), Inputs::byPosition);
    }

    private static String byPosition(int input) {
        return "input " + input;
    }

    /** These inputs, which errors call by what the function gives for their position, such as the names of their files. */
    public Inputs<C> withLabels(IntFunction<String> label) {
        return new Inputs<>(purpose, operation, relaxed, path, lastKind, list, label);
    }

    /** What errors call the input at a position: "input 0", unless it was {@linkplain #withLabels given a label}. */
    public String label(int input) {
        return labels.apply(input);
    }

    /** The inputs, of which there is at least one. */
    public List<C> list() {
        return list;
    }

    /** The first input, from which a result takes what is not combined, such as its metadata. */
    public C first() {
        return list.get(0);
    }

    /** Whether what some inputs lack is to be filled with missing values, and is no error. */
    public boolean isRelaxed() {
        return relaxed;
    }

    /** Whether the second input only replaces rows of the first, so that what describes the whole is the first's alone. */
    public boolean isAssignment() {
        return purpose == Purpose.ASSIGN;
    }

    /**
     * These inputs with their type known.
     *
     * @throws IllegalArgumentException if one has another type
     */
    public <D extends Column> Inputs<D> as(Class<D> type) {
        for (int i = 1; i < list.size(); i++) {
            if (type.isInstance(list.get(i)) != type.isInstance(first())) {
                throw mismatch(0, i);
            }
        }
        return map(type::cast);
    }

    /** These inputs, to be combined leniently whatever the caller asked for, as data about elements is. */
    public Inputs<C> relaxed() {
        return new Inputs<>(purpose, operation, true, path, lastKind, list, labels);
    }

    /** These inputs, to be combined strictly whatever the caller asked for, as parts that are lined up already are. */
    public Inputs<C> strict() {
        return new Inputs<>(purpose, operation, false, path, lastKind, list, labels);
    }

    /**
     * A size that all inputs must share, such as their number of rows when they are put side by side.
     *
     * @throws IllegalArgumentException if they differ in it
     */
    public int requireSame(String unit, ToIntFunction<? super C> size) {
        int expected = size.applyAsInt(first());
        for (int i = 1; i < list.size(); i++) {
            int actual = size.applyAsInt(list.get(i));
            if (actual != expected) {
                throw error(
                        "has " + Text.count(expected, unit) + " in " + label(0) + " but " + actual + " in " + label(i));
            }
        }
        return expected;
    }

    /** Something made of each input, at the same path. */
    public <P extends Column> Inputs<P> map(Function<? super C, ? extends P> function) {
        return at(path, lastKind, function);
    }

    /** One part of each input. Errors call it by this name. */
    public <P extends Column> Inputs<P> part(String name, Function<? super C, ? extends P> getter) {
        return at((path + " " + name).strip(), "", getter);
    }

    /** One of many parts of a kind, as in {@code column "start"}. Nested parts of one kind are joined by dots. */
    public <P extends Column> Inputs<P> part(String kind, String name, Function<? super C, ? extends P> getter) {
        String deeper = kind.equals(lastKind)
                ? path.substring(0, path.length() - 1) + "." + Text.quote(name).substring(1)
                : (path + " " + kind + " " + Text.quote(name)).strip();
        return at(deeper, kind, getter);
    }

    private <P extends Column> Inputs<P> at(String deeper, String kind, Function<? super C, ? extends P> getter) {
        return new Inputs<>(
                purpose,
                operation,
                relaxed,
                deeper,
                kind,
                list.stream().<P>map(getter).toList(),
                labels);
    }

    /** The rows of all inputs, by the rule of {@link Bioc#combine}. */
    public C combineRows() {
        if (list.size() == 1) {
            return first();
        }
        Inputs<Column> alike = Promotion.toCommonType(this);
        return ColumnAccess.typed(alike.first().concatenate(alike));
    }

    /**
     * The rows of each input's metadata columns, Bioconductor's {@code mcols}, combined {@link #relaxed leniently}. They
     * never stop a comparison: where rows are only looked up in the second input, as by {@link Bioc#match} and
     * {@link Bioc#setDiff}, its metadata is left out, and {@link Bioc#union} leaves all out if it cannot be combined.
     */
    public <T extends TwoWay> T combineElementMetadata(Function<? super C, ? extends T> getter) {
        Inputs<T> data = this.<T>part("element metadata", getter).relaxed();
        if (isLookUp()) {
            int own = data.first().length();
            int[] rows = new int[data.totalLength()];
            Arrays.setAll(rows, row -> row < own ? row : Positions.MISSING);
            return ColumnAccess.take(data.first(), Positions.adopt(own, rows));
        }
        try {
            return data.combineRows();
        } catch (IllegalArgumentException clash) {
            if (purpose != Purpose.UNION) {
                throw clash;
            }
            T none = data.map(
                            each -> ColumnAccess.<T>typed(each.takeColumns(Positions.range(each.columnCount(), 0, 0))))
                    .combineRows();
            Extras lost = Extras.NONE.withLoss(
                    "the metadata columns", Problem.of(clash).cause());
            return none instanceof Extensible frame ? ColumnAccess.typed((Column) frame.withExtras(lost)) : none;
        }
    }

    /** The columns of all inputs, which must be two-way objects. */
    public C combineColumns() {
        return list.size() == 1
                ? first()
                : ColumnAccess.typed(as(TwoWay.class).first().concatenateColumns(this));
    }

    /** The sum of the inputs' lengths, checked against the limit of an array. */
    public int totalLength() {
        return Sizes.checked(operation, list.stream().mapToLong(Column::length).sum());
    }

    /** The names along one dimension, joined. If only some inputs have names, the others count as empty names. */
    public Names combineNames(Function<? super C, Names> names, ToIntFunction<? super C> length) {
        boolean allEmpty = list.stream().allMatch(input -> length.applyAsInt(input) == 0);
        if (list.stream().map(names).noneMatch(each -> allEmpty ? each.isPresent() : each.length() > 0)) {
            return Names.NONE;
        }
        Inputs<StringList> filled = map(input -> names.apply(input).isPresent()
                ? names.apply(input).values()
                : StringList.copyOf(Collections.nCopies(length.applyAsInt(input), "")));
        return Names.from(filled.combineRows());
    }

    /** An error to throw: the operation and the path, then the problem, such as "has 3 rows in input 0 but ...". */
    public IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(describe(problem));
    }

    /** The text of an {@link #error}, to be the cause of a {@link Problem}. */
    public String describe(String problem) {
        return operation + ": " + (path.isEmpty() ? "the object" : path) + " " + problem;
    }

    /** Whether the inputs are joined only to compare their values. */
    boolean isLookUp() {
        return purpose == Purpose.LOOK_UP;
    }

    IllegalArgumentException mismatch(int one, int other) {
        return error("is " + list.get(one).typeName() + " in " + label(one) + " but "
                + list.get(other).typeName() + " in " + label(other));
    }
}
