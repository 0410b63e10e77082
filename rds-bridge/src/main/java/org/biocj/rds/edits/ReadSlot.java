package org.biocj.rds.edits;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Column;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** A slot as the file had it. It is searched or decoded only when an edit asks for that, and then only once. */
final class ReadSlot implements Slot {
    /** A dimension of the object, as it was read, that the slot may depend on. */
    private record Dimension(ValueDimension extent, Lazy<ValueDimension.Tie> tie) {}

    private final String name;
    private final KnownClass.Entry entry;
    private final RNode node;
    private final Map<Along, Dimension> dimensions = new EnumMap<>(Along.class);
    private final Lazy<Optional<Column>> values;

    /** The columns that a formula in the slot may have named when it was read. */
    private final Names variables;

    ReadSlot(String name, KnownClass.Entry entry, RNode node, Object owner, Function<RNode, Optional<Column>> decode) {
        this.name = name;
        this.entry = entry;
        this.node = node;
        this.values = new Lazy<>(() -> decode.apply(node));
        this.variables = rule().fate(Along.COLUMNS) == Rule.Fate.JUDGED ? Formulas.columnsOf(owner) : Names.NONE;
        for (Along along : Along.values()) {
            if (!isEmpty() && (rule().fate(along) == Rule.Fate.JUDGED || rule().follows(along))) {
                ValueDimension extent = ValueDimension.of(owner, along);
                dimensions.put(along, new Dimension(extent, new Lazy<>(() -> extent.tieOf(node))));
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public KnownClass.Entry entry() {
        return entry;
    }

    RNode node() {
        return node;
    }

    Optional<Column> values() {
        return values.get();
    }

    @Override
    public boolean isEmpty() {
        return Nodes.isEmpty(node);
    }

    @Override
    public Optional<FollowingSlot> following() {
        Along along = rule().follows(Along.ROWS) ? Along.ROWS : Along.COLUMNS;
        return rule().follows(along) && !isEmpty()
                ? values().flatMap(column ->
                        FollowingSlot.of(this, column, along, dimension(along).extent()))
                : Optional.empty();
    }

    private Dimension dimension(Along along) {
        return Objects.requireNonNull(dimensions.get(along));
    }

    @Override
    public Slot afterEdit(Along along, @Nullable Positions taken) throws Unfit {
        if (isEmpty()) {
            return this;
        }
        if (!rule().follows(along)) {
            rule().fate(along).requireStays(along, () -> dimension(along).tie().get());
            return this;
        } else if (following().isPresent()) {
            return following().get().afterEdit(along, taken);
        } else if (values().filter(column -> column.length() == 0).isPresent()) {
            return this;
        }
        throw Unfit.misfit(along);
    }

    @Override
    public Slot under(Object value) throws Unfit {
        Names columns = Formulas.columnsOf(value);
        if (variables.isPresent() && !variables.equals(columns)) {
            for (String variable : Formulas.variables(node)) {
                if (variables.contains(variable) && !columns.contains(variable)) {
                    throw new Unfit("its " + name + " needs a column " + Text.quote(variable));
                }
            }
        }
        for (Map.Entry<Along, Dimension> each : dimensions.entrySet()) {
            Names then = each.getValue().extent().names();
            Names now =
                    then.isPresent() ? ValueDimension.of(value, each.getKey()).names() : then;
            if (now.equals(then)) {
                continue;
            }
            if (rule().follows(each.getKey())) {
                return following().isPresent() ? following().get().under(value) : this;
            } else if (now.isPresent() && each.getValue().tie().get() == ValueDimension.Tie.NAMES) {
                throw new Unfit("the " + Slot.noun(each.getKey()) + " have other names now");
            }
        }
        return this;
    }

    @Override
    public Object content() {
        return node;
    }
}
