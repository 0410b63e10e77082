package org.biocj.utils.combine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** Lines up several sets of names. Where a name repeats, its second use matches its second use, and so on. */
public final class Alignment {
    private record Use(@Nullable String name, int earlierUses) {}

    private final List<Names> inputs;
    private final Map<Use, Integer> places = new HashMap<>();
    private final Names union;

    private Alignment(List<Names> inputs) {
        this.inputs = inputs;
        Names first = inputs.get(0);
        if (inputs.stream().allMatch(first::equals)) {
            union = first;
            return;
        }
        List<@Nullable String> all = new ArrayList<>();
        for (Names names : inputs) {
            for (Use use : uses(names)) {
                if (places.putIfAbsent(use, all.size()) == null) {
                    all.add(use.name());
                }
            }
        }
        union = Names.copyOf(all);
    }

    /** Lines up these names, of which there is at least one set. */
    public static Alignment of(List<Names> inputs) {
        return new Alignment(inputs);
    }

    /** Lines up one dimension of the inputs of a combine, which must have names unless it is empty. */
    public static <C extends Column> Alignment of(
            Inputs<C> inputs, String unit, Function<C, Names> names, ToIntFunction<C> size) {
        List<C> list = inputs.list();
        for (int i = 0; i < list.size(); i++) {
            if (!names.apply(list.get(i)).isPresent() && size.applyAsInt(list.get(i)) > 0) {
                throw inputs.error("has no " + unit + " names in " + inputs.label(i)
                        + ", but they are needed to match its " + unit + "s");
            }
        }
        return of(list.stream().map(names).toList());
    }

    private static List<Use> uses(Names names) {
        Map<@Nullable String, Integer> counts = new HashMap<>();
        List<Use> uses = new ArrayList<>();
        for (String name : names.values().asList()) {
            uses.add(new Use(name, counts.merge(name, 1, Integer::sum) - 1));
        }
        return uses;
    }

    /** All names, in order of appearance. */
    public Names union() {
        return union;
    }

    /** For each name of the union, where one input has it, or {@link Positions#MISSING}. */
    public Positions positionsIn(Names input) {
        if (places.isEmpty()) {
            return Positions.range(input.length(), 0, input.length());
        }
        int[] positions = new int[union.length()];
        Arrays.fill(positions, Positions.MISSING);
        List<Use> uses = uses(input);
        for (int i = 0; i < uses.size(); i++) {
            positions[Objects.requireNonNull(places.get(uses.get(i)))] = i;
        }
        return Positions.adopt(input.length(), positions);
    }

    /** Fails unless every input has every name. */
    public void requireComplete(Inputs<?> context, String kind) {
        for (int lacking = 0; lacking < inputs.size(); lacking++) {
            if (inputs.get(lacking).length() < union.length()) {
                Positions found = positionsIn(inputs.get(lacking));
                int place = IntStream.range(0, found.length())
                        .filter(i -> found.get(i) == Positions.MISSING)
                        .findFirst()
                        .orElseThrow();
                int having = IntStream.range(0, inputs.size())
                        .filter(i -> positionsIn(inputs.get(i)).get(place) >= 0)
                        .findFirst()
                        .orElseThrow();
                throw context.part(kind, String.valueOf(union.getOrNull(place)), input -> input)
                        .error("is in " + context.label(having) + " but not in " + context.label(lacking));
            }
        }
    }
}
