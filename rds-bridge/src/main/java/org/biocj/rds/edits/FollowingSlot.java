package org.biocj.rds.edits;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/**
 * A slot whose rows are kept in step with one dimension of its object.
 *
 * @param along that dimension
 * @param subclasses the subclasses that the slot had in the inputs, of which it must keep one; "" stands for none
 * @param sharesNames whether it repeats the names of that dimension, and so is renamed with it
 * @param isList whether the values are the elements of a compressed list, as the columns of a frame
 */
record FollowingSlot(
        @Override String name,
        @Override KnownClass.Entry entry,
        Column values,
        Along along,
        Set<String> subclasses,
        boolean sharesNames,
        boolean isList)
        implements Slot {
    static Optional<FollowingSlot> of(Slot slot, Column read, Along along, ValueDimension extent) {
        Column values = read;
        boolean isList = slot.rule() == Rule.ROWS_OF_EACH && read instanceof CompressedList;
        if (isList) {
            CompressedList<?> list = (CompressedList<?>) read;
            if (list.length() == 0 || !list.lengths().isEqualTo(extent.length()).allTrue()) {
                return Optional.empty();
            }
            BiocFrame.Builder frame = BiocFrame.builder();
            list.stream().forEach(element -> frame.column("", element));
            values = list.names().isPresent() ? frame.build().withColumnNames(list.names()) : frame.build();
        }
        boolean sharesNames =
                extent.names().isPresent() && ValueDimension.rowNames(values).equals(extent.names());
        return Optional.of(new FollowingSlot(
                        slot.name(),
                        slot.entry(),
                        values,
                        along,
                        Set.of(UnclaimedParts.subclass(values)),
                        sharesNames,
                        isList))
                .filter(following -> following.values.length() == extent.length());
    }

    /** The rows of all parts. An absent part stands for as many missing rows as its length says. */
    static FollowingSlot combine(List<Optional<FollowingSlot>> parts, List<Integer> lengths, boolean relaxed)
            throws Unfit {
        List<FollowingSlot> present = parts.stream().flatMap(Optional::stream).toList();
        FollowingSlot first = present.get(0);
        boolean annotation = first.rule() == Rule.ROW_ANNOTATION;
        if (present.size() < parts.size() && !annotation) {
            throw new Unfit("not all inputs have a value for each of their " + Slot.noun(first.along));
        }
        List<Column> all = IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i)
                        .map(FollowingSlot::values)
                        .orElseGet(() -> first.values.take(Positions.missing(first.values.length(), lengths.get(i)))))
                .toList();
        try {
            Column joined = (annotation || relaxed) && all.stream().allMatch(BiocFrame.class::isInstance)
                    ? Bioc.combineRowsRelaxed(
                            all.stream().map(BiocFrame.class::cast).toList())
                    : Bioc.combine(all);
            Set<String> subclasses =
                    present.stream().flatMap(part -> part.subclasses.stream()).collect(Collectors.toUnmodifiableSet());
            boolean sharesNames = present.stream().allMatch(FollowingSlot::sharesNames);
            return new FollowingSlot(
                            first.name, first.entry, joined, first.along, subclasses, sharesNames, first.isList)
                    .checked();
        } catch (IllegalArgumentException e) {
            Problem problem = Problem.of(e);
            if (problem.kind() != Problem.Kind.INVALID) {
                throw e;
            }
            throw new Unfit("the inputs' versions do not combine (" + problem + ")");
        }
    }

    private FollowingSlot with(Column changed) {
        return new FollowingSlot(name, entry, changed, along, subclasses, sharesNames, isList);
    }

    private FollowingSlot checked() throws Unfit {
        if (entry.isNeeded() && !subclasses.contains("") && !subclasses.contains(UnclaimedParts.subclass(values))) {
            throw new Unfit(
                    "slot " + name + " lost its class " + subclasses.iterator().next());
        }
        return this;
    }

    @Override
    public boolean isEmpty() {
        return values instanceof BiocFrame frame && frame.columnCount() == 0;
    }

    @Override
    public Optional<FollowingSlot> following() {
        return Optional.of(this);
    }

    @Override
    public Slot afterEdit(Along changed, @Nullable Positions taken) throws Unfit {
        if (changed != along) {
            return this;
        } else if (taken == null || taken.sourceLength() != values.length()) {
            throw new Unfit("the " + Slot.noun(along) + " changed in a way that cannot be followed");
        } else if (taken.hasMissing() && rule() != Rule.ROW_ANNOTATION) {
            throw new Unfit("there is no value for " + Slot.noun(along) + " that were filled in");
        }
        return with(values.take(taken)).checked();
    }

    @Override
    public Slot under(Object value) {
        if (!sharesNames) {
            return this;
        }
        Names names = ValueDimension.of(value, along).names();
        return with(values instanceof TwoWay twoWay ? twoWay.withRowNames(names) : ((Named) values).withNames(names));
    }

    @Override
    public Object content() {
        if (isList && values instanceof BiocFrame frame) {
            boolean named = !frame.columnNames().values().isEqualTo("").allTrue();
            return CompressedList.copyOf(frame.columns()).withNames(named ? frame.columnNames() : Names.NONE);
        }
        return values;
    }
}
