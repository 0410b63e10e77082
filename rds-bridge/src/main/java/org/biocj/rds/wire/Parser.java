package org.biocj.rds.wire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biocj.rds.codec.BadInputException;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RBuiltin;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RChar;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RReference;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSkipped;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.literal.RWeakReference;
import org.jspecify.annotations.Nullable;

/** Reads one object's tree of items, to any depth, on a stack of its own. */
final class Parser {
    private final ValueReader values;
    private final Payloads payloads;
    private final Spelling.Recorder spelling;
    private final int maxDepth;
    private final Keeping keeping;
    private final boolean canSkip;
    private final Packing packing;
    private final List<Step.Need> waiting = new ArrayList<>();
    private final List<RNode> references = new ArrayList<>();
    private final Map<RNode, Integer> referenceIndex = new HashMap<>();
    /** The start of a pairlist's tail, which had to be read to see that it is no further cell. */
    private @Nullable Item unread;

    private record Item(long site, int word) {
        int type() {
            return Words.type(word);
        }

        Flags flags() {
            return Words.flags(word);
        }
    }

    Parser(
            ValueReader values,
            Payloads payloads,
            Spelling.Recorder spelling,
            int maxDepth,
            Keeping keeping,
            boolean canSkip) {
        this.keeping = keeping;
        this.canSkip = canSkip;
        packing = new Packing(values, keeping.room());
        this.values = values;
        this.payloads = payloads;
        this.spelling = spelling;
        this.maxDepth = maxDepth;
    }

    RNode read() throws IOException {
        try {
            Step step = start(nextItem());
            while (true) {
                if (step instanceof Step.Need need) {
                    if (waiting.size() == maxDepth) {
                        throw new BadInputException("the nesting is deeper than the limit of " + maxDepth + " levels");
                    }
                    waiting.add(need);
                    step = start(nextItem());
                } else if (waiting.isEmpty()) {
                    packing.finish();
                    return ((Step.Done) step).node();
                } else {
                    step = waiting.remove(waiting.size() - 1).then().apply(((Step.Done) step).node());
                }
            }
        } catch (BadInputException e) {
            throw values.bytes.locate(e, path().toString());
        }
    }

    private ObjectPath path() {
        return new ObjectPath(
                waiting.size(), level -> waiting.get(level).label().get());
    }

    private Item nextItem() throws IOException {
        Item item = unread == null ? new Item(spelling.nextSite(), values.readInt()) : unread;
        unread = null;
        return item;
    }

    private Step start(Item item) throws IOException {
        return switch (item.type()) {
            case Words.NULL -> done(item, RNull.INSTANCE);
            case Words.REFERENCE -> new Step.Done(reference(item));
            case Words.SYMBOL -> new Step.Done(symbol(item));
            case Words.CHAR -> new Step.Done(payloads.single(item.site(), item.word()));
            case Words.LOGICAL, Words.INTEGER, Words.DOUBLE, Words.COMPLEX, Words.RAW, Words.STRING ->
                atomic(item, payloads.length());
            case Words.LIST, Words.EXPRESSION -> elements(item, payloads.length(), new ArrayList<>());
            case Words.PAIRLIST, Words.CALL, Words.DOTS -> cells(item, new ArrayList<>());
            case Words.CLOSURE, Words.PROMISE -> closureOrPromise(item);
            case Words.S4 -> attributes(item, attributes -> done(item, RS4.of(attributes, item.flags())));
            case Words.ALTREP -> altrep(item);
            case Words.ENVIRONMENT -> environment(item);
            case Words.EXTERNAL_POINTER -> externalPointer(item);
            case Words.WEAK_REFERENCE -> complete(item, register(RWeakReference.draft()), List.of());
            case Words.NAMESPACE -> named(item, RNamedReference.Kind.NAMESPACE);
            case Words.PACKAGE -> named(item, RNamedReference.Kind.PACKAGE);
            case Words.PERSISTENT -> named(item, RNamedReference.Kind.PERSISTENT);
            case Words.SPECIAL, Words.BUILTIN -> builtin(item, payloads.name());
            case Words.BYTE_CODE ->
                new ByteCodeReader(values)
                        .read(code -> attributes(
                                item,
                                attributes -> done(
                                        item,
                                        RByteCode.of(code.pieces(), code.lastWords(), attributes, item.flags()))));
            default -> singleton(item);
        };
    }

    private Step done(Item item, RNode node) throws IOException {
        spelling.note(item.site(), Words.of(node), item.word());
        return new Step.Done(node);
    }

    private Step singleton(Item item) throws IOException {
        RNode node = Words.SINGLETONS.get(item.type());
        if (node == null) {
            throw new BadInputException("found an item of the unknown type " + item.type());
        }
        return done(item, node);
    }

    private RNode reference(Item item) throws IOException {
        int packed = Words.packedIndex(item.word());
        int index = packed == 0 ? values.readInt() : packed;
        if (index < 1 || index > references.size()) {
            throw new BadInputException("found a reference to entry " + index + " of a table of " + references.size());
        }
        RNode node = references.get(index - 1);
        int regular = referenceIndex.getOrDefault(node, index);
        spelling.note(item.site(), Words.reference(regular), item.word());
        if (packed == 0) {
            spelling.note(regular, index);
        }
        return node;
    }

    private RSymbol symbol(Item item) throws IOException {
        RChar name = payloads.single(spelling.nextSite(), values.readInt());
        String text = name.value();
        if (text == null) {
            // R makes the symbol NA of a missing name, and only its length tells it from the name "NA".
            text = "NA";
        }
        spelling.note(0, name.value() == null ? 1 : 0);
        RSymbol symbol = RSymbol.of(text, name.encoding());
        references.add(symbol);
        Integer earlier = referenceIndex.putIfAbsent(symbol, references.size());
        spelling.note(item.site(), earlier == null ? Words.SYMBOL : Words.reference(earlier), item.word());
        return symbol;
    }

    private Step atomic(Item item, int length) throws IOException {
        if (length < Keeping.SHORTEST) {
            return vector(item, payloads.atomic(item.type(), length));
        }
        int type = item.type();
        int numberBytes = type == Words.DOUBLE
                ? Double.BYTES
                : type == Words.LOGICAL || type == Words.INTEGER ? Integer.BYTES : 0;
        ObjectPath path = path();
        Keeping.Way way = keeping.of(new Keeping.Vector(
                path, length, numberBytes, Words.hasAttributes(item.word()), canSkip && length >= Keeping.LONG));
        if (way == Keeping.Way.SKIPPED) {
            return skipped(item, length);
        } else if (way == Keeping.Way.POOLED && type != Words.LOGICAL) {
            return vector(item, packing.pooled(type, length, path.isFirstElement() ? 0 : 1));
        }
        return vector(item, way == Keeping.Way.PACKED ? packing.packed(type, length) : payloads.atomic(type, length));
    }

    private Step skipped(Item item, int length) throws IOException {
        long offset = values.bytes.offset();
        String type = payloads.skip(item.type(), length);
        long size = values.bytes.offset() - offset;
        return attributes(
                item, attributes -> new Step.Done(RSkipped.of(type, length, offset, size, attributes, item.flags())));
    }

    private Step vector(Item item, RVector vector) throws IOException {
        return attributes(item, attributes -> done(item, vector.with(attributes, item.flags())));
    }

    private Step elements(Item item, int length, List<RNode> elements) throws IOException {
        if (elements.size() == length) {
            return vector(item, item.type() == Words.LIST ? RList.of(elements) : RList.expression(elements));
        }
        return new Step.Need(() -> ObjectPath.element(elements.size()), element -> {
            elements.add(element);
            return elements(item, length, elements);
        });
    }

    private Step cells(Item item, List<RPairList.Cell> cells) throws IOException {
        RPairList.Kind kind = Words.cellKind(item.word());
        if (kind == null) {
            unread = item;
            return Step.need("<tail>", tail -> new Step.Done(RPairList.of(cells, tail)));
        }
        return attributes(
                item,
                attributes -> tag(
                        item,
                        "<tag>",
                        tag -> new Step.Need(() -> ObjectPath.cell(tag, cells.size()), value -> {
                            RPairList.Cell cell = new RPairList.Cell(kind, tag, value, attributes, item.flags());
                            spelling.note(item.site(), Words.of(cell), item.word());
                            cells.add(cell);
                            return cells(nextItem(), cells);
                        })));
    }

    private Step closureOrPromise(Item item) throws IOException {
        return attributes(
                item,
                attributes -> tag(
                        item,
                        "<environment>",
                        environment -> item.type() == Words.CLOSURE
                                ? closure(item, attributes, environment)
                                : promise(item, attributes, environment)));
    }

    private Step closure(Item item, Attributes attributes, RNode environment) {
        return Step.need(
                "<formals>",
                formals -> Step.need(
                        "<body>",
                        body -> done(item, RClosure.of(environment, formals, body, attributes, item.flags()))));
    }

    private Step promise(Item item, Attributes attributes, RNode environment) {
        return Step.need(
                "<value>",
                value -> Step.need(
                        "<expression>",
                        expression ->
                                done(item, RPromise.of(environment, value, expression, attributes, item.flags()))));
    }

    private Step builtin(Item item, String name) throws IOException {
        boolean special = item.type() == Words.SPECIAL;
        return attributes(item, attributes -> done(item, RBuiltin.of(name, special, attributes, item.flags())));
    }

    private Step altrep(Item item) {
        return Step.need(
                "<info>",
                info -> Step.need(
                        "<state>",
                        state -> attributes(
                                attributes -> done(item, RAltrep.of(info, state, attributes, item.flags())))));
    }

    private Step environment(Item item) throws IOException {
        int locked = values.readInt();
        spelling.note(locked == 0 ? 0 : 1, locked);
        RReference.Draft<REnvironment> draft = register(REnvironment.draft(locked != 0));
        return Step.need(
                "<enclosure>",
                enclosure -> Step.need(
                        "",
                        frame -> Step.need(
                                "<hash table>",
                                table -> attributes(attributes -> {
                                    // An environment's word has no flags. R sets the object bit by the class.
                                    Flags flags =
                                            new Flags(attributes.get("class").isPresent(), 0);
                                    return done(
                                            item, draft.complete(List.of(enclosure, frame, table), attributes, flags));
                                }))));
    }

    private Step externalPointer(Item item) {
        RReference.Draft<RExternalPointer> draft = register(RExternalPointer.draft());
        return Step.need("<protected>", kept -> Step.need("<tag>", tag -> complete(item, draft, List.of(kept, tag))));
    }

    private Step complete(Item item, RReference.Draft<?> draft, List<RNode> parts) throws IOException {
        return attributes(item, attributes -> done(item, draft.complete(parts, attributes, item.flags())));
    }

    private <T extends RReference> RReference.Draft<T> register(RReference.Draft<T> draft) {
        references.add(draft.node());
        return draft;
    }

    private Step named(Item item, RNamedReference.Kind kind) throws IOException {
        int reserved = values.readInt();
        if (reserved != 0) {
            throw new BadInputException("a named reference starts with " + reserved + ", expected 0");
        }
        RNamedReference node = RNamedReference.of(kind, payloads.strings(payloads.count()));
        references.add(node);
        return done(item, node);
    }

    private static Step tag(Item item, String label, Step.Then<RNode> then) throws IOException {
        return Words.hasTag(item.word()) ? Step.need(label, then) : then.apply(RNull.INSTANCE);
    }

    private static Step attributes(Item item, Step.Then<Attributes> then) throws IOException {
        return Words.hasAttributes(item.word()) ? attributes(then) : then.apply(Attributes.EMPTY);
    }

    private static Step attributes(Step.Then<Attributes> then) {
        return Step.need(ObjectPath.ATTRIBUTES, node -> {
            if (!(node instanceof RPairList || node instanceof RNull)) {
                throw new BadInputException("the attributes are " + node.typeName() + ", expected a pairlist");
            }
            return then.apply(node instanceof RPairList list ? Attributes.of(list) : Attributes.EMPTY);
        });
    }
}
