package org.biocj.io.hts.vcf;

import java.util.List;
import org.biocj.utils.Column;
import org.biocj.utils.Extras;
import org.biocj.utils.Inputs;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/**
 * Which keys each record had, in which order, and the case of its REF, so that it is written as it was read. This rides on the variants through
 * edits of their rows. It holds no values, so nothing is lost where it ends.
 *
 * @param ref each REF as the file has it; DNA is always in upper case
 * @param info the keys of each record's INFO, with a semicolon after each
 * @param format each record's FORMAT
 */
record Wording(StringList ref, StringList info, StringList format) implements Extras.Follower {
    /** The wording that rides on some variants; all missing if there is none. */
    static Wording of(Column variants) {
        return Extras.on(variants)
                .get(Wording.class)
                .filter(wording -> wording.info.length() == variants.length())
                .orElseGet(() -> {
                    StringList unknown = StringList.of().take(Positions.missing(0, variants.length()));
                    return new Wording(unknown, unknown, unknown);
                });
    }

    static Wording join(List<Wording> wordings) {
        return new Wording(
                Part.combine(wordings.stream().map(Wording::ref).toList()),
                Part.combine(wordings.stream().map(Wording::info).toList()),
                Part.combine(wordings.stream().map(Wording::format).toList()));
    }

    /** The alleles, of which those that are still the file's are as it had them. */
    StringList inOwnCase(StringList upper) {
        return upper.withNames(Names.NONE).equals(ref)
                ? upper
                : StringList.generate(
                        upper.length(),
                        row -> !ref.isMissing(row) && ref.get(row).equalsIgnoreCase(upper.getOrNull(row))
                                ? ref.get(row)
                                : upper.getOrNull(row));
    }

    @Override
    public Extras afterEdit(Extras.Along along, @Nullable Positions taken) {
        if (along == Extras.Along.COLUMNS) {
            return Extras.of(this);
        }
        return taken == null || taken.sourceLength() != info.length()
                ? Extras.NONE
                : Extras.of(new Wording(ref.take(taken), info.take(taken), format.take(taken)));
    }

    @Override
    public Extras afterCombine(Extras.Along along, Inputs<?> inputs) {
        Extras combined = Extras.of(
                along == Extras.Along.COLUMNS
                        ? this
                        : join(inputs.list().stream().map(Wording::of).toList()));
        for (Column input : inputs.list()) {
            if (Extras.on(input).get(Wording.class).isEmpty()) {
                combined = combined.withLossesOf(Extras.on(input).afterConversion("a part of other variants"));
            }
        }
        return combined;
    }
}
