package org.biocj.rds.bioc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Extras;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Stretches;
import org.biocj.utils.text.Utf8Strings;

/**
 * Biostrings' sets of sequences, and its single sequences as sets of one. The text that a caller took from such a set goes back
 * as a set too.
 */
public final class StringSetMapping implements Mapping<Named> {
    private static final String PACKAGE = "Biostrings";
    private static final String PHRED = "PhredQuality";
    private static final String ILLUMINA = "IlluminaQuality";

    /** Illumina's early files add 64 to a score, where today's add 33. */
    private static final int ILLUMINA_SHIFT = 31;

    /**
     * Sequences may share their bytes in any way, which R can see, so they go back to their places while they fit them.
     *
     * @param alphabet what the letters were read as
     */
    private record Layout(LetterCode code, Alphabet alphabet, SequencePool pool, boolean isSingle) {}

    /** R holds the qualities as a set of their own, which may have names and metadata columns. */
    private record Qualities(XStringSet stored, int shift, Names owners) {}

    @Override
    public Class<Named> type() {
        return Named.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return code(in).filter(code -> SequencePool.isReadable(in, code)).isPresent();
    }

    private static Optional<LetterCode> code(NodeReader in) {
        if (SequencePool.isSingle(in)) {
            // A single sequence's metadata columns have a row for each letter.
            return in.peek("elementMetadata").isEmpty()
                    ? LetterCode.ofClass(VectorSlots.className(in.node()))
                    : Optional.empty();
        }
        return VectorSlots.isS4With(in, "pool", "ranges") ? LetterCode.ofClass(elementType(in)) : Optional.empty();
    }

    /** The class of Biostrings' that a node of sequences has or extends, such as DNAStringSet. */
    static Optional<String> setClassOf(RNode node) {
        return node.attributes()
                                        .get("pool")
                                        .flatMap(pool -> node.attributes().get("elementType"))
                                        .orElse(node)
                                instanceof RString type
                        && node instanceof RS4
                        && type.length() == 1
                ? LetterCode.ofClass(type.values().cell(0)).map(LetterCode::setClass)
                : Optional.empty();
    }

    private static String elementType(NodeReader in) {
        return in.peek("elementType").orElse(in).node() instanceof RString type && type.length() == 1
                ? type.values().cell(0)
                : "";
    }

    @Override
    public Named read(NodeReader in) {
        LetterCode code = code(in).orElseThrow();
        boolean isSingle = SequencePool.isSingle(in);
        SequencePool pool = SequencePool.read(in);
        StringList letters = pool.sequences(code);
        // Before Bioconductor 3.19, a protein could have any letters.
        Alphabet alphabet = code == LetterCode.AA && !isProtein(letters.utf8()) ? Alphabet.BYTES : code.alphabet();
        in.claimClass(code.setClass(), code.elementType());
        if (elementType(in).equals(code.elementType())) {
            in.claim("elementType");
        }
        in.remember(new Layout(code, alphabet, pool, isSingle));
        XStringSet set = XStringSet.of(alphabet, letters)
                .withNames(
                        isSingle ? Names.NONE : Vectors.names(in.slot("ranges").peek("NAMES")))
                .withElementMetadata(VectorSlots.elementMetadata(in, letters.length()))
                .withMetadata(VectorSlots.metadata(in));
        return in.peek("quality")
                .flatMap(quality -> withQualities(set, code, quality, in))
                .orElse(set);
    }

    private static boolean isProtein(Utf8Strings text) {
        for (int row = 0; row < text.length(); row++) {
            int entry = text.entry(row);
            byte[] page = text.page(entry);
            for (int at = text.start(entry), end = text.end(entry); at < end; at++) {
                if ((page[at] < 'A' || page[at] > 'Z') && Alphabet.AA.letters().indexOf(page[at]) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Empty for Solexa's scale, or for one score that stands for a whole sequence. Such qualities ride along. */
    private static Optional<XStringSet> withQualities(
            XStringSet set, LetterCode code, NodeReader quality, NodeReader in) {
        String scale = VectorSlots.className(quality.node());
        if (!List.of(PHRED, ILLUMINA).contains(scale) || !(quality.value() instanceof XStringSet stored)) {
            return Optional.empty();
        }
        int shift = scale.equals(ILLUMINA) ? ILLUMINA_SHIFT : 0;
        try {
            XStringSet scored = set.withQualities(shifted(stored.letters(), -shift));
            in.claim("quality");
            in.claimClass("QualityScaled" + code.setClass());
            in.remember(new Qualities(stored, shift, set.names()));
            return Optional.of(scored);
        } catch (IllegalArgumentException notForEachLetter) {
            return Optional.empty();
        }
    }

    /** A character that would leave the printable ones becomes a space, which is no quality. */
    private static StringList shifted(StringList qualities, int shift) {
        Utf8Strings text = qualities.utf8();
        if (shift == 0) {
            return StringList.adopt(text);
        }
        int[] widths = new int[text.length()];
        Arrays.setAll(widths, text::byteCount);
        return StringList.adopt(Stretches.generate(widths, (row, from, to, target, at) -> {
            int entry = text.entry(row);
            for (int i = from; i < to; i++) {
                target[at + i - from] = (byte) Math.max(' ', text.page(entry)[text.start(entry) + i] + shift);
            }
        }));
    }

    @Override
    public boolean writes(Named value, NodeWriter out) {
        return value instanceof XStringSet
                || (value instanceof StringList text
                        && XStringSet.spelledBy(text).isPresent());
    }

    @Override
    public RNode write(Named value, NodeWriter out) {
        return value instanceof XStringSet set
                ? write(set, out.recall(Layout.class).filter(old -> old.alphabet == set.alphabet()), out)
                : out.write("", XStringSet.spelledBy((StringList) value).orElseThrow());
    }

    private static RNode write(XStringSet set, Optional<Layout> layout, NodeWriter out) {
        LetterCode code = layout.map(Layout::code).orElse(LetterCode.of(set.alphabet()));
        StringList letters = set.letters();
        if (letters.hasMissing()) {
            out.warn("written as text, because a " + code.setClass() + " cannot hold a missing sequence");
            return out.write("", set.withExtras(Extras.NONE).asText());
        }
        SequencePool pool = layout.map(Layout::pool)
                .filter(old -> old.holds(letters, code))
                .orElseGet(() -> SequencePool.of(letters, code));
        Optional<RNode> quality = set.qualities().flatMap(scores -> quality(scores, set.names(), out));
        if (layout.filter(Layout::isSingle).isPresent()
                && set.length() == 1
                && !set.names().isPresent()
                && quality.isEmpty()
                && set.elementMetadata().columnCount() == 0) {
            return VectorSlots.finish(
                    pool.addSingleTo(out.s4(code.elementType(), PACKAGE), out),
                    out,
                    set.elementMetadata().withExtras(Extras.NONE),
                    set.metadata());
        }
        S4Builder object = pool.addTo(
                start((quality.isPresent() ? "QualityScaled" : "") + code.setClass(), code, out), set.names(), out);
        quality.ifPresent(node -> object.slot("quality", node));
        return VectorSlots.finish(object, out, set.elementMetadata(), set.metadata());
    }

    private static S4Builder start(String className, LetterCode code, NodeWriter out) {
        return out.s4(className, PACKAGE).slot("elementType", RString.of(code.elementType()));
    }

    private static Optional<RNode> quality(StringList scores, Names names, NodeWriter out) {
        if (scores.hasMissing()) {
            out.warn("dropped the qualities, because R cannot hold them unless every sequence has some");
            return Optional.empty();
        }
        Optional<Qualities> read = out.recall(Qualities.class);
        if (read.filter(old -> old.owners.equals(names)
                        && shifted(old.stored.letters(), -old.shift).equals(scores))
                .isPresent()) {
            return Optional.of(out.write("@quality", read.orElseThrow().stored));
        }
        read.filter(old -> old.stored.elementMetadata().columnCount()
                                + old.stored.metadata().length()
                        > 0)
                .ifPresent(old -> out.warn("dropped the metadata of the qualities, which were edited"));
        boolean isNamed = read.filter(old -> old.stored.names().isPresent()).isPresent();
        return Optional.of(VectorSlots.finish(SequencePool.of(scores, LetterCode.B)
                .addTo(start(PHRED, LetterCode.B, out), isNamed ? names : Names.NONE, out)));
    }
}
