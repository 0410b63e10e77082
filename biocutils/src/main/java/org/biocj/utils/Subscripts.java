package org.biocj.utils;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The subscripts that hold names, or other subscripts which may. */
final class Subscripts {
    private Subscripts() {}

    record ByName(List<@Nullable String> wanted, @Nullable Function<String, Positions> search) implements Subscript {
        @Override
        public Positions resolve(String operation, int length, Names names) {
            IntStream.Builder found = IntStream.builder();
            for (String name : wanted) {
                Positions others = search == null || name == null || names.contains(name) ? null : search.apply(name);
                if (others != null && others.length() > 0) {
                    others.stream().forEach(found);
                } else {
                    found.add(names.positionOf(operation, name));
                }
            }
            return Positions.adopt(length, found.build().toArray());
        }

        @Override
        public Subscript orElse(Function<String, Positions> other) {
            return new ByName(wanted, other);
        }
    }

    record Complement(Subscript leftOut) implements Subscript {
        @Override
        public Positions resolve(String operation, int length, Names names) {
            return leftOut.resolve(operation, length, names).complement();
        }

        @Override
        public Subscript orElse(Function<String, Positions> search) {
            return new Complement(leftOut.orElse(search));
        }
    }

    record Sequence(List<Subscript> choices) implements Subscript {
        @Override
        public Positions resolve(String operation, int length, Names names) {
            return choices.size() == 1
                    ? choices.get(0).resolve(operation, length, names)
                    : Positions.adopt(
                            length,
                            choices.stream()
                                    .flatMapToInt(choice -> choice.resolve(operation, length, names).stream())
                                    .toArray());
        }

        @Override
        public Subscript orElse(Function<String, Positions> search) {
            return new Sequence(
                    choices.stream().map(choice -> choice.orElse(search)).toList());
        }
    }
}
