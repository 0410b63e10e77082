package org.biocj.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** Rides on the text of a set that came from a file, and follows its edits, so that the file gets the set back. */
record SpelledFrom(XStringSet set) implements Extras.Follower {
    /** The extras for a set's text. If nothing rides on the set, they only name what text cannot hold. */
    static Extras extrasOf(XStringSet set) {
        List<String> contents = new ArrayList<>();
        set.qualities().ifPresent(qualities -> contents.add("the qualities"));
        if (set.elementMetadata().columnCount() > 0) {
            contents.add("the metadata columns");
        }
        if (set.metadata().length() > 0) {
            contents.add("the metadata");
        }
        XStringSet told = set.withExtras(set.extras().withoutLosses());
        Extras.describe(told).ifPresent(contents::add);
        Extras riding = Extras.of(new SpelledFrom(told), contents.toArray(String[]::new))
                .withLossesOf(set.extras());
        return told.extras().isEmpty() ? riding.afterConversion("text") : riding;
    }

    static Optional<XStringSet> on(Column text) {
        return Extras.on(text).get(SpelledFrom.class).map(SpelledFrom::set);
    }

    @Override
    public Extras afterEdit(Along along, @Nullable Positions taken) {
        return taken == null ? dropped(List.of(set), "the text changed") : extrasOf(set.take(taken));
    }

    @Override
    public Extras afterCombine(Along along, Inputs<?> inputs) {
        try {
            XStringSet all = inputs.map(input -> on(input).orElseGet(() -> spelled((StringList) input)))
                    .combineRows();
            // Text that was made in Java came first, so nothing rides on the result.
            return all.extras().withoutLosses().isEmpty() ? dropped(sets(inputs), "the inputs differ") : extrasOf(all);
        } catch (IllegalArgumentException unfit) {
            return dropped(sets(inputs), "a " + set.alphabet().setName() + " cannot hold all inputs");
        }
    }

    private static List<XStringSet> sets(Inputs<?> inputs) {
        return inputs.list().stream().flatMap(input -> on(input).stream()).toList();
    }

    private XStringSet spelled(StringList text) {
        XStringSet spelled = XStringSet.of(set.alphabet(), text);
        if (!spelled.letters().equals(text)) {
            throw new IllegalArgumentException("the text has lower case");
        }
        return spelled;
    }

    private static Extras dropped(List<XStringSet> sets, String why) {
        String classes =
                sets.stream().map(each -> "class " + each.typeName()).distinct().collect(Collectors.joining(", "));
        String rest = sets.stream()
                .flatMap(each -> Extras.describe(each.asText()).stream())
                .distinct()
                .map(what -> ", " + what)
                .collect(Collectors.joining());
        return Extras.NONE.withLoss(classes + rest, why);
    }
}
