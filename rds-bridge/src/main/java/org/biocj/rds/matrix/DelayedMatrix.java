package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Binder;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.SparseReader;
import org.biocj.matrix.ValueType;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.AbsentValuesException;
import org.biocj.rds.mapping.ExternalSeed;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FileAccess;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that R describes by a tree of delayed operations. If its values can be had, any change gives a lazy view of
 * them. If not, changes are added to the tree, and only asking for a value fails. Subsets and names of
 * cells in other files are added to the tree too, so that those files are not looked for until they are needed.
 */
final class DelayedMatrix extends PlannedMatrix implements Binder, Extensible {
    private final OperationTree tree;
    private final Positions rows;
    private final Positions columns;
    private final List<Names> names;
    private final @Nullable Matrix values;
    private final List<ExternalSeed> external;
    private final @Nullable Origin origin;
    private final Extras extras;

    /** How an unchanged matrix goes back: as an array of this class round the tree or, without one, as the tree alone. */
    record Origin(@Nullable RNode arrayClass) {}

    private DelayedMatrix(
            OperationTree tree,
            Positions rows,
            Positions columns,
            List<Names> names,
            @Nullable Origin origin,
            Extras extras) {
        super(rows.length(), columns.length());
        this.tree = tree;
        this.rows = rows;
        this.columns = columns;
        this.names = names;
        this.values = tree.array()
                .matrix()
                .map(all -> MatrixSlots.named(all.take(rows).takeColumns(columns), names))
                .orElse(null);
        this.external = tree.externalSeeds().toList();
        this.origin = origin;
        this.extras = extras;
    }

    static DelayedMatrix of(OperationTree tree, @Nullable Origin origin) {
        LazyArray array = tree.array();
        if (array.rank() < 2) {
            throw new IllegalArgumentException(
                    "DelayedMatrix: the sizes are " + array.sizes() + ", but two are expected");
        }
        return new DelayedMatrix(
                tree, all(array, 0), all(array, 1), array.names().subList(0, 2), origin, Extras.NONE);
    }

    private static Positions all(LazyArray array, int dimension) {
        int size = array.sizes().get(dimension);
        return Positions.range(size, 0, size);
    }

    /** Where the matrix came from, unless it has changed since. */
    Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** The tree, with the subset and the names of this matrix on top. */
    OperationTree tree() {
        OperationTree whole = tree;
        List<Positions> index = new ArrayList<>(LazyArray.each(tree.array().rank(), d -> all(tree.array(), d)));
        for (int d = 0; d < 2; d++) {
            Positions chosen = d == 0 ? rows : columns;
            if (chosen.hasMissing()) {
                int added = chosen.sourceLength();
                whole = whole.withMissingLine(d);
                chosen = Positions.adopt(
                        added + 1,
                        chosen.stream()
                                .map(i -> i == Positions.MISSING ? added : i)
                                .toArray());
            }
            index.set(d, chosen);
        }
        OperationTree subset = whole.subset(List.copyOf(index));
        return subset.withNames(LazyArray.each(
                index.size(), d -> (d < 2 ? names : subset.array().names()).get(d)));
    }

    private Optional<Problem> obstacle() {
        return external.stream().flatMap(seed -> seed.obstacle().stream()).findFirst();
    }

    private boolean hasValues() {
        return values != null && obstacle().isEmpty();
    }

    /** Whether cells from other files can be had, and must be written: the tree has changed, or would not reach them. */
    boolean carriesValues(FileAccess target) {
        return !external.isEmpty()
                && hasValues()
                && (origin == null || !external.stream().allMatch(seed -> seed.isReachedFrom(target)));
    }

    private String reason() {
        return tree.array().cells() instanceof LazyArray.Absent absent
                ? absent.reason()
                : obstacle()
                        .map(Problem::toString)
                        .orElse("it is a DelayedArray of " + tree.array().rank() + " dimensions");
    }

    /** The cells, without what rides on this matrix. */
    Matrix values() {
        if (values == null || !hasValues()) {
            throw new AbsentValuesException(obstacle()
                    .filter(problem -> values != null)
                    .orElseGet(() -> Problem.of(Problem.Kind.UNSUPPORTED, reason())));
        }
        return values;
    }

    /** A matrix that takes the place of this one, with a note of all that rode on this one. */
    private Matrix withLosses(Matrix successor) {
        Extras lost = extras.afterRepacking("a matrix of another class");
        return successor instanceof Extensible value
                        && !(lost.losses().isEmpty() && lost.forms().isEmpty())
                ? (Matrix) value.withExtras(value.extras().withLossesOf(lost).withForms(lost.forms()))
                : successor;
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        return values().reader(plan);
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        return values().sparseReader(plan);
    }

    @Override
    public Axis fastAxis() {
        return values == null ? Axis.COLUMNS : values.fastAxis();
    }

    @Override
    public ValueType valueType() {
        return values == null ? ValueType.DOUBLE : values.valueType();
    }

    @Override
    public boolean isSparse() {
        return values != null && values.isSparse();
    }

    @Override
    public Matrix realize() {
        return withLosses(values().realize());
    }

    @Override
    public Matrix lazy() {
        return this;
    }

    @Override
    public Matrix transpose() {
        return withLosses(
                hasValues() || tree.array().rank() > 2
                        ? values().transpose()
                        : of(tree().permute(IntegerList.of(2, 1)), null));
    }

    @Override
    public Names rowNames() {
        return names.get(0);
    }

    @Override
    public Names columnNames() {
        return names.get(1);
    }

    @Override
    public Matrix withRowNames(Names others) {
        return renamed(List.of(others.requireLength("withRowNames", rowCount()), columnNames()));
    }

    @Override
    public Matrix withColumnNames(Names others) {
        return renamed(List.of(rowNames(), others.requireLength("withColumnNames", columnCount())));
    }

    private Matrix renamed(List<Names> others) {
        if (others.equals(names)) {
            return this;
        }
        return values != null && external.isEmpty()
                ? withLosses(MatrixSlots.named(values, others))
                : new DelayedMatrix(tree, rows, columns, others, null, extras);
    }

    @Override
    public Matrix take(Positions chosen) {
        if (chosen.isAllOf(rowCount())) {
            return this;
        }
        return values != null && external.isEmpty()
                ? withLosses(values.take(chosen))
                : new DelayedMatrix(
                        tree,
                        rows.then(chosen),
                        columns,
                        List.of(rowNames().take(chosen), columnNames()),
                        null,
                        extras.afterTaking(Along.ROWS, chosen));
    }

    @Override
    public Matrix takeColumns(Positions chosen) {
        if (chosen.isAllOf(columnCount())) {
            return this;
        }
        return values != null && external.isEmpty()
                ? withLosses(values.takeColumns(chosen))
                : new DelayedMatrix(
                        tree,
                        rows,
                        columns.then(chosen),
                        List.of(rowNames(), columnNames().take(chosen)),
                        null,
                        extras.afterTaking(Along.COLUMNS, chosen));
    }

    /** The lazy view serves unless some input has no values. */
    @Override
    public Matrix bind(Inputs<Matrix> inputs, Matrix view, Axis axis) {
        if (inputs.list().stream().noneMatch(input -> input instanceof DelayedMatrix delayed && !delayed.hasValues())) {
            return view;
        }
        List<OperationTree> trees = inputs.list().stream()
                .map(part -> part instanceof DelayedMatrix delayed
                        ? delayed.tree()
                        : OperationTree.seed(part, LazyArray.of(part)))
                .toList();
        DelayedMatrix bound = of(OperationTree.bind(trees, axis == Axis.ROWS ? 0 : 1), null);
        return MatrixSlots.named(
                bound.withExtras(Extras.on(view).afterConversion("a delayed binding")),
                List.of(view.rowNames(), view.columnNames()));
    }

    @Override
    public boolean isMissing(int row) {
        return hasValues() && values().isMissing(row);
    }

    @Override
    public String cell(int row) {
        return hasValues() ? values().cell(row) : "####";
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public DelayedMatrix withExtras(Extras others) {
        return new DelayedMatrix(tree, rows, columns, names, origin, others);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof DelayedMatrix other
                && rows.equals(other.rows)
                && columns.equals(other.columns)
                && names.equals(other.names)
                && tree.equals(other.tree);
    }

    @Override
    public int hashCode() {
        return 31 * rowCount() + columnCount();
    }

    @Override
    public String toString() {
        return hasValues()
                ? values().toString()
                : "<" + rowCount() + " x " + columnCount() + "> Matrix without values: " + reason();
    }
}
