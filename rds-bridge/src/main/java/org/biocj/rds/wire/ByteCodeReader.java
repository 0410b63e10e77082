package org.biocj.rds.wire;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RByteCode;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.codec.BadInputException;

/** Follows byte code's own grammar just far enough to tell its words from its items. */
final class ByteCodeReader {
    private final ValueReader values;
    private final Deque<Expected> expected = new ArrayDeque<>();
    /** For each body that is open, how many constants are still to come. */
    private final Deque<Integer> constantsLeft = new ArrayDeque<>();

    private final List<RByteCode.Piece> pieces = new ArrayList<>();
    private IntStream.Builder words = IntStream.builder();
    private int repeats;

    private enum Expected {
        ITEM,
        CONSTANT_COUNT,
        CONSTANTS,
        LANGUAGE
    }

    ByteCodeReader(ValueReader values) {
        this.values = values;
    }

    ParseStep read(ParseStep.Then<RByteCode> then) throws IOException {
        repeats = word();
        expectBody();
        return advance(then);
    }

    private ParseStep advance(ParseStep.Then<RByteCode> then) throws IOException {
        while (!expected.isEmpty()) {
            switch (expected.pop()) {
                case ITEM -> {
                    return ParseStep.need("<byte code>", item -> {
                        pieces.add(new RByteCode.Piece(takeWords(), item));
                        return advance(then);
                    });
                }
                case CONSTANT_COUNT -> expectConstants(word());
                case CONSTANTS -> constant();
                case LANGUAGE -> language(word());
            }
        }
        return then.apply(RByteCode.of(pieces, takeWords(), Attributes.EMPTY, Flags.NONE));
    }

    private void expectBody() {
        expected.push(Expected.CONSTANT_COUNT);
        expected.push(Expected.ITEM);
    }

    private void expectConstants(int count) throws BadInputException {
        if (count < 0) {
            throw new BadInputException("byte code has " + count + " constants, expected 0 or more");
        } else if (count > 0) {
            constantsLeft.push(count);
            expected.push(Expected.CONSTANTS);
        }
    }

    private void constant() throws IOException {
        expectConstants(constantsLeft.pop() - 1);
        int type = word();
        if (type == HeaderWord.BYTE_CODE) {
            expectBody();
        } else {
            language(type);
        }
    }

    private void language(int first) throws IOException {
        int type = first;
        if (first == HeaderWord.REPEAT_REFERENCE || first == HeaderWord.REPEAT_DEFINITION) {
            int index = word();
            if (index < 0 || index >= repeats) {
                throw new BadInputException("byte code names repeat " + index + " of a table of " + repeats);
            } else if (first == HeaderWord.REPEAT_REFERENCE) {
                return;
            }
            type = word();
        }
        boolean attributes = type == HeaderWord.CALL_WITH_ATTRIBUTES || type == HeaderWord.PAIRLIST_WITH_ATTRIBUTES;
        if (attributes || type == HeaderWord.CALL || type == HeaderWord.PAIRLIST) {
            // A cell is its attributes, if any, its tag, its value and the rest.
            expected.push(Expected.LANGUAGE);
            expected.push(Expected.LANGUAGE);
            if (attributes) {
                expected.push(Expected.ITEM);
            }
        } else if (first == HeaderWord.REPEAT_DEFINITION) {
            throw new BadInputException(
                    "byte code repeats an item of type " + type + ", expected a call or a pairlist");
        }
        expected.push(Expected.ITEM);
    }

    private int word() throws IOException {
        int word = values.readInt();
        words.add(word);
        return word;
    }

    private IntegerList takeWords() {
        int[] taken = words.build().toArray();
        words = IntStream.builder();
        return IntegerList.adopt(taken);
    }
}
