package org.biocj.rds.bioc;

import java.util.Optional;
import org.biocj.rds.base.Vectors;
import org.biocj.rds.edits.ClassNotes;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.rds.mapping.S4Builder;
import org.biocj.utils.Extras;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;

/** Biostrings' sets of sequences, such as the alleles of variants. They are text in Java. */
public final class StringSetMapping implements Mapping<StringList> {
    /** Sequences may share their bytes in any way, which R can see, so they go back to their places while they fit them. */
    private record Layout(Alphabet alphabet, SequencePool pool) {}

    @Override
    public Class<StringList> type() {
        return StringList.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return VectorSlots.isS4With(in, "pool", "ranges") && alphabet(in).isPresent() && SequencePool.isReadable(in);
    }

    private static Optional<Alphabet> alphabet(NodeReader in) {
        return in.peek("elementType").flatMap(type -> Alphabet.ofElementType(type.node()));
    }

    @Override
    public StringList read(NodeReader in) {
        Alphabet alphabet = alphabet(in).orElseThrow();
        in.claimClass(alphabet.setClass());
        in.claim("elementType");
        in.remember(new ClassNotes.OwnClass(alphabet.setClass()));
        SequencePool pool = SequencePool.read(in);
        in.remember(new Layout(alphabet, pool));
        return pool.sequences(alphabet)
                .withNames(Vectors.names(in.slot("ranges").peek("NAMES")));
    }

    @Override
    public boolean writes(StringList sequences, NodeWriter out) {
        return out.recall(Layout.class).isPresent();
    }

    @Override
    public RNode write(StringList sequences, NodeWriter out) {
        Layout layout = out.recall(Layout.class).orElseThrow();
        Alphabet alphabet = layout.alphabet();
        for (int row = 0; row < sequences.length(); row++) {
            String sequence = sequences.getOrNull(row);
            if (sequence == null || !alphabet.spells(sequence)) {
                out.warn("written as text, because a " + alphabet.setClass() + " cannot hold " + Text.quote(sequence));
                return out.write("", sequences.withExtras(Extras.NONE));
            }
        }
        SequencePool pool =
                layout.pool().holds(sequences, alphabet) ? layout.pool() : SequencePool.of(sequences, alphabet, out);
        S4Builder object =
                out.s4(alphabet.setClass(), "Biostrings").slot("elementType", RString.of(alphabet.elementType()));
        return VectorSlots.finish(pool.addTo(object, sequences.names(), out));
    }
}
