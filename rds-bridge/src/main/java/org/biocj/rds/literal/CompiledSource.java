package org.biocj.rds.literal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;

/** Reads the expression that byte code was compiled from, which is its first constant. */
final class CompiledSource {
    private static final int PAIRLIST = 2;
    private static final int CALL = 6;
    private static final int PAIRLIST_WITH_ATTRIBUTES = 239;
    private static final int CALL_WITH_ATTRIBUTES = 240;
    private static final int REPEAT_REFERENCE = 243;
    private static final int REPEAT_DEFINITION = 244;
    /** Each cell of a call is a level. An ordinary thread's stack holds several times more. */
    private static final int MAX_DEPTH = 1000;

    private final Iterator<RByteCode.Piece> pieces;
    private final RByteCode code;
    private final Deque<Integer> words = new ArrayDeque<>();
    private final Map<Integer, RNode> repeats = new HashMap<>();
    private Optional<RNode> item = Optional.empty();

    private CompiledSource(RByteCode code) {
        this.code = code;
        this.pieces = code.pieces().iterator();
    }

    static Optional<RNode> of(RByteCode code) {
        CompiledSource source = new CompiledSource(code);
        try {
            // The instructions come first, and then the number of constants.
            source.advance();
            source.nextItem();
            return source.words.remove() > 0 ? Optional.of(source.expression(0)) : Optional.empty();
        } catch (NoSuchElementException malformedOrTooDeep) {
            return Optional.empty();
        }
    }

    private void advance() {
        Optional<RByteCode.Piece> piece = pieces.hasNext() ? Optional.of(pieces.next()) : Optional.empty();
        words.clear();
        piece.map(RByteCode.Piece::words).orElse(code.lastWords()).stream().forEach(words::add);
        item = piece.map(RByteCode.Piece::item);
    }

    private RNode nextItem() {
        RNode next = item.orElseThrow();
        advance();
        return next;
    }

    private RNode expression(int depth) {
        int type = words.remove();
        if (depth > MAX_DEPTH) {
            throw new NoSuchElementException();
        } else if (type == REPEAT_REFERENCE) {
            return Optional.ofNullable(repeats.get(words.remove())).orElseThrow();
        } else if (type == REPEAT_DEFINITION) {
            int index = words.remove();
            RNode repeated = expression(depth + 1);
            repeats.put(index, repeated);
            return repeated;
        } else if (type == CALL_WITH_ATTRIBUTES || type == PAIRLIST_WITH_ATTRIBUTES) {
            nextItem();
        } else if (type != CALL && type != PAIRLIST) {
            return nextItem();
        }
        RPairList.Kind kind =
                type == CALL || type == CALL_WITH_ATTRIBUTES ? RPairList.Kind.CALL : RPairList.Kind.PAIRLIST;
        RNode tag = nextItem();
        RNode value = expression(depth + 1);
        return RPairList.of(
                List.of(new RPairList.Cell(kind, tag, value, Attributes.EMPTY, Flags.NONE)), expression(depth + 1));
    }
}
