package org.biocj.rds.wire;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RBuiltin;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RChar;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RReference;
import org.biocj.rds.literal.RSingleton;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;

/** Writes one object's tree of items, to any depth, on a stack of its own. */
final class Unparser {
    private final ValueWriter values;
    private final FileQuirks.Cursor quirks;
    private final PayloadWriter payloads;
    private final boolean expandsAltrep;
    private final Deque<Task> tasks = new ArrayDeque<>();
    /** Symbols are found by name and references by identity, as their {@code equals} has it. */
    private final Map<RNode, Integer> referenceIndex = new HashMap<>();

    private int references;

    private interface Task {
        void run() throws IOException;
    }

    private interface Element<T> {
        void write(T element) throws IOException;
    }

    Unparser(ValueWriter values, RFile file) {
        this.values = values;
        quirks = (file instanceof ParsedFile parsed ? parsed.quirks() : FileQuirks.REGULAR).cursor();
        payloads = new PayloadWriter(values, file, quirks);
        expandsAltrep = file.header().version() == 2 && !(file instanceof ParsedFile);
    }

    void write(RNode root) throws IOException {
        next(root);
        while (!tasks.isEmpty()) {
            tasks.pop().run();
        }
    }

    private void item(RNode node) throws IOException {
        if (node instanceof RPairList list) {
            next(list.tail());
            each(list.cells().iterator(), this::cell);
        } else if (node instanceof RSkipped) {
            throw new IllegalArgumentException("write: the object holds values that were not read");
        } else if (node instanceof RChar string) {
            payloads.string(string.value(), string.encoding());
        } else if (node instanceof RSymbol || node instanceof RReference) {
            shared(node);
        } else {
            RNode written = expandsAltrep && node instanceof RAltrep altrep
                    ? altrep.expand().orElse(node)
                    : node;
            contents(written, word(HeaderWord.of(written)));
        }
    }

    private void shared(RNode node) throws IOException {
        int index = referenceIndex.getOrDefault(node, 0);
        int word = word(
                index > 0
                        ? HeaderWord.reference(index)
                        : node instanceof RSymbol ? HeaderWord.SYMBOL : HeaderWord.of(node));
        if (HeaderWord.type(word) != HeaderWord.REFERENCE) {
            references++;
            referenceIndex.putIfAbsent(node, references);
            definition(node, word);
        } else if (HeaderWord.packedIndex(word) == 0) {
            word(index);
        }
    }

    private void definition(RNode node, int word) throws IOException {
        if (node instanceof RSymbol symbol) {
            payloads.name(symbol);
        } else if (node instanceof RNamedReference named) {
            values.writeInt(0);
            values.writeInt(named.names().length());
            payloads.atomic(named.names());
        } else if (node instanceof REnvironment environment) {
            word(environment.isLocked() ? 1 : 0);
            next(
                    environment.enclosure(),
                    environment.frame(),
                    environment.hashTable(),
                    node.attributes().asNode());
        } else {
            nextAttributes(word, node.attributes());
            if (node instanceof RExternalPointer pointer) {
                next(pointer.protectedValue(), pointer.tag());
            }
        }
    }

    private void contents(RNode node, int word) throws IOException {
        if (node instanceof RAltrep altrep) {
            next(altrep.info(), altrep.state(), altrep.attributes().asNode());
        } else if (node instanceof RClosure closure) {
            next(closure.formals(), closure.body());
            nextHead(word, closure.attributes(), closure.environment());
        } else if (node instanceof RPromise promise) {
            next(promise.value(), promise.expression());
            nextHead(word, promise.attributes(), promise.environment());
        } else if (!(node instanceof RNull || node instanceof RSingleton)) {
            nextAttributes(word, node.attributes());
            beforeAttributes(node);
        }
    }

    private void beforeAttributes(RNode node) throws IOException {
        if (node instanceof RList list) {
            payloads.length(list.length());
            each(list.values().iterator(), this::item);
        } else if (node instanceof RVector vector) {
            payloads.length(vector.length());
            payloads.atomic(vector);
        } else if (node instanceof RBuiltin builtin) {
            values.writeCounted(builtin.name().getBytes(StandardCharsets.ISO_8859_1));
        } else if (node instanceof RByteCode code) {
            tasks.push(() -> payloads.integers(code.lastWords()));
            each(code.pieces().iterator(), piece -> {
                payloads.integers(piece.words());
                item(piece.item());
            });
        }
    }

    private void cell(RPairList.Cell cell) throws IOException {
        next(cell.value());
        nextHead(word(HeaderWord.of(cell)), cell.attributes(), cell.tag());
    }

    /** Writes the word for the next site, and gives it. */
    private int word(int regular) throws IOException {
        int word = quirks.spell(regular);
        values.writeInt(word);
        return word;
    }

    /** Puts nodes, in this order, before everything that is already due. */
    private void next(RNode... nodes) {
        for (int i = nodes.length - 1; i >= 0; i--) {
            RNode node = nodes[i];
            tasks.push(() -> item(node));
        }
    }

    private void nextHead(int word, Attributes attributes, RNode tag) {
        if (HeaderWord.hasTag(word)) {
            next(tag);
        }
        nextAttributes(word, attributes);
    }

    private void nextAttributes(int word, Attributes attributes) {
        if (HeaderWord.hasAttributes(word)) {
            next(attributes.asNode());
        }
    }

    private <T> void each(Iterator<T> elements, Element<T> action) {
        if (elements.hasNext()) {
            T element = elements.next();
            tasks.push(() -> {
                each(elements, action);
                action.write(element);
            });
        }
    }
}
