package org.biocj.rds.wire;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.biocj.utils.format.codec.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads one object's tree of items, to any depth, on a stack of its own. */
final class Parser {
    private final ValueReader values;
    private final PayloadReader payloads;
    private final FileQuirks.Recorder quirks;
    private final int maxDepth;
    private final VectorPolicy policy;
    private final boolean canSkip;
    private final PackingReader packing;
    private final List<ParseStep.Need> waiting = new ArrayList<>();
    private final List<RNode> references = new ArrayList<>();
    private final Map<RNode, Integer> referenceIndex = new HashMap<>();
    /** The start of a pairlist's tail, which had to be read to see that it is no further cell. */
    private @Nullable Item unread;

    private record Item(long site, int word) {
        int type() {
            return HeaderWord.type(word);
        }

        Flags flags() {
            return HeaderWord.flags(word);
        }
    }

    Parser(
            ValueReader values,
            PayloadReader payloads,
            FileQuirks.Recorder quirks,
            int maxDepth,
            VectorPolicy policy,
            boolean canSkip) {
        this.policy = policy;
        this.canSkip = canSkip;
        packing = new PackingReader(values, policy.room());
        this.values = values;
        this.payloads = payloads;
        this.quirks = quirks;
        this.maxDepth = maxDepth;
    }

    RNode read() throws IOException {
        try {
            ParseStep step = start(nextItem());
            while (true) {
                if (step instanceof ParseStep.Need need) {
                    if (waiting.size() == maxDepth) {
                        throw Faults.limit("the nesting is deeper than the limit of " + maxDepth + " levels");
                    }
                    waiting.add(need);
                    step = start(nextItem());
                } else if (waiting.isEmpty()) {
                    packing.finish();
                    return ((ParseStep.Done) step).node();
                } else {
                    step = waiting.remove(waiting.size() - 1).then().apply(((ParseStep.Done) step).node());
                }
            }
        } catch (IOException e) {
            throw Faults.located(e, values.bytes.offset(), path().toString());
        }
    }

    private ObjectPath path() {
        return new ObjectPath(
                waiting.size(), level -> waiting.get(level).label().get());
    }

    private Item nextItem() throws IOException {
        Item item = unread == null ? new Item(quirks.nextSite(), values.readInt()) : unread;
        unread = null;
        return item;
    }

    private ParseStep start(Item item) throws IOException {
        return switch (item.type()) {
            case HeaderWord.NULL -> done(item, RNull.INSTANCE);
            case HeaderWord.REFERENCE -> new ParseStep.Done(reference(item));
            case HeaderWord.SYMBOL -> new ParseStep.Done(symbol(item));
            case HeaderWord.CHAR -> new ParseStep.Done(payloads.single(item.site(), item.word()));
            case HeaderWord.LOGICAL,
                    HeaderWord.INTEGER,
                    HeaderWord.DOUBLE,
                    HeaderWord.COMPLEX,
                    HeaderWord.RAW,
                    HeaderWord.STRING -> atomic(item, payloads.length());
            case HeaderWord.LIST, HeaderWord.EXPRESSION -> elements(item, payloads.length(), new ArrayList<>());
            case HeaderWord.PAIRLIST, HeaderWord.CALL, HeaderWord.DOTS -> cells(item, new ArrayList<>());
            case HeaderWord.CLOSURE, HeaderWord.PROMISE -> closureOrPromise(item);
            case HeaderWord.S4 -> attributes(item, attributes -> done(item, RS4.of(attributes, item.flags())));
            case HeaderWord.ALTREP -> altrep(item);
            case HeaderWord.ENVIRONMENT -> environment(item);
            case HeaderWord.EXTERNAL_POINTER -> externalPointer(item);
            case HeaderWord.WEAK_REFERENCE -> complete(item, register(RWeakReference.draft()), List.of());
            case HeaderWord.NAMESPACE -> named(item, RNamedReference.Kind.NAMESPACE);
            case HeaderWord.PACKAGE -> named(item, RNamedReference.Kind.PACKAGE);
            case HeaderWord.PERSISTENT -> named(item, RNamedReference.Kind.PERSISTENT);
            case HeaderWord.SPECIAL, HeaderWord.BUILTIN -> builtin(item, payloads.name());
            case HeaderWord.BYTE_CODE ->
                new ByteCodeReader(values)
                        .read(code -> attributes(
                                item,
                                attributes -> done(
                                        item,
                                        RByteCode.of(code.pieces(), code.lastWords(), attributes, item.flags()))));
            default -> singleton(item);
        };
    }

    private ParseStep done(Item item, RNode node) throws IOException {
        quirks.note(item.site(), HeaderWord.of(node), item.word());
        return new ParseStep.Done(node);
    }

    private ParseStep singleton(Item item) throws IOException {
        RNode node = HeaderWord.SINGLETONS.get(item.type());
        if (node == null) {
            throw new BadInputException("found an item of the unknown type " + item.type());
        }
        return done(item, node);
    }

    private RNode reference(Item item) throws IOException {
        int packed = HeaderWord.packedIndex(item.word());
        int index = packed == 0 ? values.readInt() : packed;
        if (index < 1 || index > references.size()) {
            throw new BadInputException("found a reference to entry " + index + " of a table of " + references.size());
        }
        RNode node = references.get(index - 1);
        int regular = referenceIndex.getOrDefault(node, index);
        quirks.note(item.site(), HeaderWord.reference(regular), item.word());
        if (packed == 0) {
            quirks.note(regular, index);
        }
        return node;
    }

    private RSymbol symbol(Item item) throws IOException {
        RChar name = payloads.single(quirks.nextSite(), values.readInt());
        String text = name.value();
        if (text == null) {
            // R makes the symbol NA of a missing name, and only its length tells it from the name "NA".
            text = "NA";
        }
        quirks.note(0, name.value() == null ? 1 : 0);
        RSymbol symbol = RSymbol.of(text, name.encoding());
        references.add(symbol);
        Integer earlier = referenceIndex.putIfAbsent(symbol, references.size());
        quirks.note(item.site(), earlier == null ? HeaderWord.SYMBOL : HeaderWord.reference(earlier), item.word());
        return symbol;
    }

    private ParseStep atomic(Item item, int length) throws IOException {
        if (length < VectorPolicy.SHORTEST) {
            return vector(item, payloads.atomic(item.type(), length));
        }
        int type = item.type();
        int numberBytes = type == HeaderWord.DOUBLE
                ? Double.BYTES
                : type == HeaderWord.LOGICAL || type == HeaderWord.INTEGER ? Integer.BYTES : 0;
        ObjectPath path = path();
        VectorPolicy.Way way = policy.of(new VectorPolicy.Vector(
                path,
                length,
                numberBytes,
                HeaderWord.hasAttributes(item.word()),
                canSkip && length >= VectorPolicy.LONG));
        if (way == VectorPolicy.Way.SKIPPED) {
            return skipped(item, length);
        } else if (way == VectorPolicy.Way.POOLED && type != HeaderWord.LOGICAL) {
            return vector(item, packing.pooled(type, length, path.isFirstElement() ? 0 : 1));
        }
        return vector(
                item, way == VectorPolicy.Way.PACKED ? packing.packed(type, length) : payloads.atomic(type, length));
    }

    private ParseStep skipped(Item item, int length) throws IOException {
        long offset = values.bytes.offset();
        String type = payloads.skip(item.type(), length);
        long size = values.bytes.offset() - offset;
        return attributes(
                item,
                attributes -> new ParseStep.Done(RSkipped.of(type, length, offset, size, attributes, item.flags())));
    }

    private ParseStep vector(Item item, RVector vector) throws IOException {
        return attributes(item, attributes -> done(item, vector.with(attributes, item.flags())));
    }

    private ParseStep elements(Item item, int length, List<RNode> elements) throws IOException {
        if (elements.size() == length) {
            return vector(item, item.type() == HeaderWord.LIST ? RList.of(elements) : RList.expression(elements));
        }
        return new ParseStep.Need(() -> ObjectPath.element(elements.size()), element -> {
            elements.add(element);
            return elements(item, length, elements);
        });
    }

    private ParseStep cells(Item item, List<RPairList.Cell> cells) throws IOException {
        RPairList.Kind kind = HeaderWord.cellKind(item.word());
        if (kind == null) {
            unread = item;
            return ParseStep.need("<tail>", tail -> new ParseStep.Done(RPairList.of(cells, tail)));
        }
        return attributes(
                item,
                attributes -> tag(
                        item,
                        "<tag>",
                        tag -> new ParseStep.Need(() -> ObjectPath.cell(tag, cells.size()), value -> {
                            RPairList.Cell cell = new RPairList.Cell(kind, tag, value, attributes, item.flags());
                            quirks.note(item.site(), HeaderWord.of(cell), item.word());
                            cells.add(cell);
                            return cells(nextItem(), cells);
                        })));
    }

    private ParseStep closureOrPromise(Item item) throws IOException {
        return attributes(
                item,
                attributes -> tag(
                        item,
                        "<environment>",
                        environment -> item.type() == HeaderWord.CLOSURE
                                ? closure(item, attributes, environment)
                                : promise(item, attributes, environment)));
    }

    private ParseStep closure(Item item, Attributes attributes, RNode environment) {
        return ParseStep.need(
                "<formals>",
                formals -> ParseStep.need(
                        "<body>",
                        body -> done(item, RClosure.of(environment, formals, body, attributes, item.flags()))));
    }

    private ParseStep promise(Item item, Attributes attributes, RNode environment) {
        return ParseStep.need(
                "<value>",
                value -> ParseStep.need(
                        "<expression>",
                        expression ->
                                done(item, RPromise.of(environment, value, expression, attributes, item.flags()))));
    }

    private ParseStep builtin(Item item, String name) throws IOException {
        boolean special = item.type() == HeaderWord.SPECIAL;
        return attributes(item, attributes -> done(item, RBuiltin.of(name, special, attributes, item.flags())));
    }

    private ParseStep altrep(Item item) {
        return ParseStep.need(
                "<info>",
                info -> ParseStep.need(
                        "<state>",
                        state -> attributes(
                                attributes -> done(item, RAltrep.of(info, state, attributes, item.flags())))));
    }

    private ParseStep environment(Item item) throws IOException {
        int locked = values.readInt();
        quirks.note(locked == 0 ? 0 : 1, locked);
        RReference.Draft<REnvironment> draft = register(REnvironment.draft(locked != 0));
        return ParseStep.need(
                "<enclosure>",
                enclosure -> ParseStep.need(
                        "",
                        frame -> ParseStep.need(
                                "<hash table>",
                                table -> attributes(attributes -> {
                                    // An environment's word has no flags. R sets the object bit by the class.
                                    Flags flags =
                                            new Flags(attributes.get("class").isPresent(), 0);
                                    return done(
                                            item, draft.complete(List.of(enclosure, frame, table), attributes, flags));
                                }))));
    }

    private ParseStep externalPointer(Item item) {
        RReference.Draft<RExternalPointer> draft = register(RExternalPointer.draft());
        return ParseStep.need(
                "<protected>", kept -> ParseStep.need("<tag>", tag -> complete(item, draft, List.of(kept, tag))));
    }

    private ParseStep complete(Item item, RReference.Draft<?> draft, List<RNode> parts) throws IOException {
        return attributes(item, attributes -> done(item, draft.complete(parts, attributes, item.flags())));
    }

    private <T extends RReference> RReference.Draft<T> register(RReference.Draft<T> draft) {
        references.add(draft.node());
        return draft;
    }

    private ParseStep named(Item item, RNamedReference.Kind kind) throws IOException {
        int reserved = values.readInt();
        if (reserved != 0) {
            throw new BadInputException("a named reference starts with " + reserved + ", expected 0");
        }
        RNamedReference node = RNamedReference.of(kind, payloads.strings(payloads.count()));
        references.add(node);
        return done(item, node);
    }

    private static ParseStep tag(Item item, String label, ParseStep.Then<RNode> then) throws IOException {
        return HeaderWord.hasTag(item.word()) ? ParseStep.need(label, then) : then.apply(RNull.INSTANCE);
    }

    private static ParseStep attributes(Item item, ParseStep.Then<Attributes> then) throws IOException {
        return HeaderWord.hasAttributes(item.word()) ? attributes(then) : then.apply(Attributes.EMPTY);
    }

    private static ParseStep attributes(ParseStep.Then<Attributes> then) {
        return ParseStep.need(ObjectPath.ATTRIBUTES, node -> {
            if (!(node instanceof RPairList || node instanceof RNull)) {
                throw new BadInputException("the attributes are " + node.typeName() + ", expected a pairlist");
            }
            return then.apply(node instanceof RPairList list ? Attributes.of(list) : Attributes.EMPTY);
        });
    }
}
