package org.biocj.rds.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;

/** Finds what rides on the result of a combine, from what rides on each input. */
final class CombinedExtras {
    private static final String DIFFER = "the inputs differ";

    private record Input(int number, Column value, int length, Optional<UnclaimedParts> unclaimed) {
        ExtraSlots extra() {
            return unclaimed.map(UnclaimedParts::extra).orElse(ExtraSlots.NONE);
        }

        Optional<Slot> slot(String name) {
            return extra().slot(name).filter(slot -> !(slot instanceof ReadSlot && slot.isEmpty()));
        }

        boolean isPlain() {
            return extra().contents().isEmpty();
        }

        boolean hasValues() {
            return IntStream.range(0, value.length()).anyMatch(row -> !value.isMissing(row));
        }
    }

    private final Along along;
    private final Inputs<?> given;
    private final List<Input> inputs = new ArrayList<>();
    private final EditLosses losses = new EditLosses();

    private CombinedExtras(Along along, Inputs<?> given) {
        this.along = along;
        this.given = given;
        for (Column value : given.list()) {
            int length = ValueDimension.of(value, along).length();
            // Ranges have no columns, but are combined by column within experiments.
            boolean counts = along == Along.COLUMNS && !(value instanceof TwoWay);
            inputs.add(new Input(inputs.size(), value, counts ? 1 : length, UnclaimedParts.of(value)));
        }
    }

    static Extras of(Along along, Inputs<?> given) {
        return new CombinedExtras(along, given).result();
    }

    private Extras result() {
        // An input without rows and without anything of its own has no say, so that a loop can start from one.
        List<Input> voters = inputs.stream()
                .filter(input -> input.length() > 0 || !input.isPlain())
                .toList();
        Input lead = lead(voters.isEmpty() ? inputs : voters);
        for (Input input : voters) {
            lead.extra().slots().forEach(slot -> requireSameMeaning(slot, lead, input));
            input.extra().slots().forEach(slot -> requireSameMeaning(slot, input, lead));
        }
        Optional<UnclaimedParts> base = lead.unclaimed().or(() -> inputs.get(0).unclaimed());
        // Plain values that are assigned take on what describes the whole.
        List<Input> peers = voters.stream()
                .filter(input -> !(given.isAssignment() && input.isPlain() && input.number() > 0))
                .toList();
        ExtraSlots extra = withCommonClass(lead, peers, voters);
        for (Input input : voters) {
            Optional<String> own = input.extra().subclass().namesNotIn(extra.subclass()).stream()
                    .findFirst();
            own.ifPresent(name -> losses.add("class " + name, DIFFER));
            input.extra().slots().stream()
                    .filter(slot -> ExtraSlots.saysSomething(slot)
                            && extra.slot(slot.name()).isEmpty())
                    .forEach(slot -> losses.add(slot.name(), DIFFER));
        }
        for (Input input : voters) {
            if (input.unclaimed().isEmpty()
                    && Extras.on(input.value()).get(Extras.Follower.class).isPresent()) {
                Extras.describe(input.value()).ifPresent(what -> losses.add(what, DIFFER));
            }
        }
        return losses.notedOn(
                base.map(unclaimed -> unclaimed.afterCombine(extra)).orElse(Extras.NONE));
    }

    /** The input whose class and layout the result takes: the first, unless only a later one has labels or units. */
    private static Input lead(List<Input> voters) {
        return voters.stream()
                .filter(input -> input.extra().slots().stream()
                        .anyMatch(slot -> slot.rule().givesMeaning()))
                .findFirst()
                .orElse(voters.get(0));
    }

    private ExtraSlots withCommonClass(Input lead, List<Input> peers, List<Input> voters) {
        ExtraSlots extra = lead.extra();
        Subclass own = extra.subclass();
        if (!peers.stream().allMatch(input -> input.extra().subclass().label().equals(own.label()))) {
            extra = extra.keeping(own.withoutAny(name -> false, extra.lineage()), DIFFER, losses);
        }
        return extra.map(slot -> slot.rule().follows(along) ? join(slot, voters) : agreed(slot, peers), losses);
    }

    private void requireSameMeaning(Slot slot, Input owner, Input other) {
        if (!slot.rule().givesMeaning() || slot.isEmpty()) {
            return;
        }
        Optional<Slot> counterpart = other.slot(slot.name());
        boolean fits = counterpart.isPresent()
                ? agree(slot, counterpart.get())
                : slot.rule() == Rule.LABELS || (given.isAssignment() && other.number() > 0) || !other.hasValues();
        if (!fits) {
            throw given.error("has " + slot.name() + " in input " + owner.number() + " but "
                    + (counterpart.isPresent() ? "other " : "no ") + slot.name() + " in input " + other.number()
                    + ", so their values do not mean the same");
        }
    }

    private Slot join(Slot slot, List<Input> voters) throws Slot.Unfit {
        List<Optional<FollowingSlot>> parts = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (Input input : voters) {
            Optional<Slot> own = input.slot(slot.name());
            if (input.length() > 0) {
                // Taking everything shows whether the slot can follow.
                Positions all = Positions.range(input.length(), 0, input.length());
                parts.add(own.isPresent() ? own.get().afterEdit(along, all).following() : Optional.empty());
                lengths.add(input.length());
            }
        }
        return parts.stream().allMatch(Optional::isEmpty)
                ? slot
                : FollowingSlot.combine(parts, lengths, given.isRelaxed());
    }

    private Slot agreed(Slot slot, List<Input> peers) throws Slot.Unfit {
        if (slot.rule().givesMeaning() || slot.rule() == Rule.RESTATES_CLASS) {
            return slot;
        }
        Slot result = slot.afterEdit(along, null);
        for (Input input : peers) {
            Optional<Slot> own = input.slot(slot.name());
            if (own.isEmpty() ? !slot.isEmpty() : !agree(result, own.get().afterEdit(along, null))) {
                throw new Slot.Unfit(DIFFER + " in " + result.name());
            }
        }
        return result;
    }

    private static Optional<Column> valuesOf(Slot slot) {
        return slot instanceof ReadSlot read ? read.values() : slot.following().map(FollowingSlot::values);
    }

    static boolean agree(Slot one, Slot other) {
        if (one instanceof ReadSlot a && other instanceof ReadSlot b && SlotAgreement.holds(a.node(), b.node())) {
            return true;
        } else if (one.rule() == Rule.LABELS) {
            return valuesOf(one).orElse(null) instanceof AtomicList<?, ?> a
                    && valuesOf(other).orElse(null) instanceof AtomicList<?, ?> b
                    && SlotAgreement.ofLabels(a, b);
        }
        Optional<Column> values = one.following().map(FollowingSlot::values);
        return values.isPresent() && values.equals(other.following().map(FollowingSlot::values));
    }
}
