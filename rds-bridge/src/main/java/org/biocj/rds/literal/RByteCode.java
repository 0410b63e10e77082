package org.biocj.rds.literal;

import java.util.List;
import java.util.Optional;
import org.biocj.utils.IntegerList;

/**
 * Compiled R code, as the flat sequence that a file holds: instructions and constants are items, and the counts, cell
 * types and table of repeats that join them are words. It is never run.
 */
public final class RByteCode extends RNode {
    private final List<Piece> pieces;

    /** An item, and the words that come before it. */
    public record Piece(IntegerList words, RNode item) {}

    private final IntegerList lastWords;

    private RByteCode(List<Piece> pieces, IntegerList lastWords, Attributes attributes, Flags flags) {
        super("bytecode", attributes, flags);
        this.pieces = pieces;
        this.lastWords = lastWords;
    }

    /** Byte code of these pieces and closing words, which are not checked. */
    public static RByteCode of(List<Piece> pieces, IntegerList lastWords, Attributes attributes, Flags flags) {
        return new RByteCode(List.copyOf(pieces), lastWords, attributes, flags);
    }

    /** The pieces, in order. The first holds the instructions. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The words after the last item. */
    public IntegerList lastWords() {
        return lastWords;
    }

    /** The expression that this was compiled from, without its attributes; empty if it cannot be made out. */
    public Optional<RNode> source() {
        return CompiledSource.of(this);
    }

    @Override
    Object payload() {
        return List.of(pieces.stream().map(Piece::words).toList(), lastWords);
    }

    @Override
    List<RNode> children() {
        return pieces.stream().map(Piece::item).toList();
    }
}
