package org.biocj.io.anndata.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.jspecify.annotations.Nullable;

/** Gathers the members of a dictionary, whose keys have no order, with the hint that gives back their names and order. */
final class Dictionary {
    private static final String ORDER = "order";

    private final NamedList.Builder values = NamedList.builder();
    private final List<String> keys = new ArrayList<>();
    private final List<Hint> parts = new ArrayList<>();

    /** A member as it was read. */
    record Member(String key, @Nullable Object value, Hint hint) {}

    /** Adds a member. If reading would give it another name than this one, the hint says so. */
    void add(String key, Restated member, @Nullable String name, @Nullable String usualName) {
        values.add(key, member.value());
        keys.add(key);
        Hint hint =
                Objects.equals(name, usualName) ? member.hint() : member.hint().with(Hint.NAME, name);
        if (!hint.equals(Hint.NONE)) {
            parts.add(hint.with(Hint.KEY, key));
        }
    }

    NamedList values() {
        return keys.isEmpty() ? NamedList.EMPTY : values.build();
    }

    Hint hint() {
        return hintWithoutOrder().with(ORDER, keys.equals(keys.stream().sorted().toList()) ? Hint.NONE : keys);
    }

    Hint hintWithoutOrder() {
        return Hint.NONE.withParts(parts);
    }

    /** Restates each value of a list, unless it has no place. One without a name gets its position, from 1. */
    static Restated of(
            NamedList list, String path, BiFunction<String, @Nullable Object, Optional<Restated>> restating) {
        Dictionary dictionary = new Dictionary();
        Keys keys = Keys.keeping(list.names());
        boolean isNamed = list.names().isPresent();
        for (int i = 0; i < list.length(); i++) {
            String name = isNamed ? list.names().getOrNull(i) : null;
            String key = name == null || name.isEmpty() ? keys.derived(String.valueOf(i + 1)) : keys.own(name);
            restating
                    .apply(path + "/" + key, list.getOrNull(i))
                    .ifPresent(member -> dictionary.add(key, member, isNamed ? name : key, key));
        }
        return new Restated(
                Forms.carried(list, dictionary.values()),
                dictionary.hint().with(Hint.UNNAMED, !isNamed && list.length() > 0));
    }

    /** The members in the order that the hint gives, and then by key. */
    static List<Member> members(NamedList stored, Hint hint) {
        Map<String, Hint> hints = new HashMap<>();
        hint.parts().forEach(part -> hints.put(part.text(Hint.KEY), part));
        Map<Object, Integer> places = new HashMap<>();
        hint.list(ORDER).forEach(key -> places.putIfAbsent(key, places.size()));
        return IntStream.range(0, stored.length())
                .mapToObj(i -> new Member(
                        stored.names().get(i),
                        stored.getOrNull(i),
                        hints.getOrDefault(stored.names().get(i), Hint.NONE)))
                .sorted(Comparator.<Member>comparingInt(member -> places.getOrDefault(member.key(), places.size()))
                        .thenComparing(Member::key))
                .toList();
    }

    /** The list that a dictionary stood for. */
    static NamedList restore(NamedList stored, Hint hint, Function<Member, @Nullable Object> restoring) {
        List<Member> members = members(stored, hint);
        List<@Nullable Object> values = new ArrayList<>();
        List<@Nullable String> names = new ArrayList<>();
        for (Member member : members) {
            values.add(restoring.apply(member));
            names.add(member.hint().nameOr(member.key()));
        }
        boolean isUnnamed = members.isEmpty()
                || (hint.has(Hint.UNNAMED)
                        && members.stream().allMatch(member -> member.key().matches("\\d+")));
        return Forms.carried(stored, NamedList.copyOf(values).withNames(isUnnamed ? Names.NONE : Names.copyOf(names)));
    }
}
