package org.biocj.rds.wire;

import java.util.Map;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.Encoding;
import org.biocj.rds.literal.Flags;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RBuiltin;
import org.biocj.rds.literal.RByteCode;
import org.biocj.rds.literal.RClosure;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.REnvironment;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RNamedReference;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RPairList;
import org.biocj.rds.literal.RPromise;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RSingleton;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.literal.RWeakReference;
import org.jspecify.annotations.Nullable;

/** The word that starts every item: its type code and flag bits (R Internals, "Serialization Formats"). */
final class HeaderWord {
    static final int SYMBOL = 1;
    static final int PAIRLIST = 2;
    static final int CLOSURE = 3;
    static final int ENVIRONMENT = 4;
    static final int PROMISE = 5;
    static final int CALL = 6;
    static final int SPECIAL = 7;
    static final int BUILTIN = 8;
    static final int CHAR = 9;
    static final int LOGICAL = 10;
    static final int INTEGER = 13;
    static final int DOUBLE = 14;
    static final int COMPLEX = 15;
    static final int STRING = 16;
    static final int DOTS = 17;
    static final int LIST = 19;
    static final int EXPRESSION = 20;
    static final int BYTE_CODE = 21;
    static final int EXTERNAL_POINTER = 22;
    static final int WEAK_REFERENCE = 23;
    static final int RAW = 24;
    static final int S4 = 25;
    static final int ALTREP = 238;
    static final int PAIRLIST_WITH_ATTRIBUTES = 239;
    static final int CALL_WITH_ATTRIBUTES = 240;
    static final int REPEAT_REFERENCE = 243;
    static final int REPEAT_DEFINITION = 244;
    static final int PERSISTENT = 247;
    static final int PACKAGE = 248;
    static final int NAMESPACE = 249;
    static final int NULL = 254;
    static final int REFERENCE = 255;

    static final Map<Integer, RNode> SINGLETONS = Map.of(
            241, RSingleton.BASE_ENVIRONMENT,
            242, RSingleton.EMPTY_ENVIRONMENT,
            250, RSingleton.BASE_NAMESPACE,
            251, RSingleton.MISSING_ARGUMENT,
            252, RSingleton.UNBOUND_VALUE,
            253, RSingleton.GLOBAL_ENVIRONMENT);

    private static final int OBJECT = 1 << 8;
    private static final int HAS_ATTRIBUTES = 1 << 9;
    private static final int HAS_TAG = 1 << 10;
    private static final int LEVELS_SHIFT = 12;
    private static final int INDEX_SHIFT = 8;
    private static final int BYTES_MARK = 1 << 13;
    private static final int LATIN1_MARK = 1 << 14;
    private static final int UTF8_MARK = 1 << 15;
    private static final int ASCII_MARK = 1 << 18;

    private HeaderWord() {}

    static int type(int word) {
        return word & 0xFF;
    }

    static boolean hasAttributes(int word) {
        return (word & HAS_ATTRIBUTES) != 0;
    }

    static boolean hasTag(int word) {
        return (word & HAS_TAG) != 0;
    }

    static Flags flags(int word) {
        boolean object = (word & OBJECT) != 0;
        int levels = word >>> LEVELS_SHIFT;
        return object || levels != 0 ? new Flags(object, levels) : Flags.NONE;
    }

    /** The kind of cell that a word starts, or null if it starts something else. */
    static RPairList.@Nullable Kind cellKind(int word) {
        return switch (type(word)) {
            case PAIRLIST -> RPairList.Kind.PAIRLIST;
            case CALL -> RPairList.Kind.CALL;
            case DOTS -> RPairList.Kind.DOTS;
            default -> null;
        };
    }

    /** The word for a reference to an entry of the table, counted from 1. A large index follows in its own word. */
    static int reference(int index) {
        return index > Integer.MAX_VALUE >> INDEX_SHIFT ? REFERENCE : index << INDEX_SHIFT | REFERENCE;
    }

    /** The index within a reference's word, or 0 if it follows. */
    static int packedIndex(int word) {
        return word >> INDEX_SHIFT;
    }

    /** The mark on a string. Of several, R heeds the first in this order. */
    static Encoding encoding(int word) {
        if ((word & UTF8_MARK) != 0) {
            return Encoding.UTF8;
        } else if ((word & LATIN1_MARK) != 0) {
            return Encoding.LATIN1;
        } else if ((word & BYTES_MARK) != 0) {
            return Encoding.BYTES;
        }
        return (word & ASCII_MARK) != 0 ? Encoding.ASCII : Encoding.NATIVE;
    }

    static int of(Encoding encoding) {
        return switch (encoding) {
            case ASCII -> CHAR | ASCII_MARK;
            case UTF8 -> CHAR | UTF8_MARK;
            case LATIN1 -> CHAR | LATIN1_MARK;
            case BYTES -> CHAR | BYTES_MARK;
            case NATIVE, LEGACY -> CHAR;
        };
    }

    static int of(RPairList.Cell cell) {
        int type = switch (cell.kind()) {
            case PAIRLIST -> PAIRLIST;
            case CALL -> CALL;
            case DOTS -> DOTS;
        };
        return pack(type | tagBit(cell.tag()), cell.attributes(), cell.flags());
    }

    /** The word for any node but a pairlist, a single string or a symbol, where it is not a reference. */
    static int of(RNode node) {
        if (node instanceof RNull) {
            return NULL;
        } else if (node instanceof REnvironment) {
            return ENVIRONMENT;
        } else if (node instanceof RAltrep) {
            return pack(ALTREP, Attributes.EMPTY, node.flags());
        }
        return pack(
                node instanceof RVector vector ? vectorType(vector) : otherType(node), node.attributes(), node.flags());
    }

    private static int vectorType(RVector vector) {
        if (vector instanceof RList list) {
            return list.isExpression() ? EXPRESSION : LIST;
        } else if (vector instanceof RString) {
            return STRING;
        } else if (vector instanceof RDouble) {
            return DOUBLE;
        } else if (vector instanceof RInteger) {
            return INTEGER;
        } else if (vector instanceof RLogical) {
            return LOGICAL;
        }
        return vector instanceof RRaw ? RAW : COMPLEX;
    }

    private static int otherType(RNode node) {
        if (node instanceof RS4) {
            return S4;
        } else if (node instanceof RClosure closure) {
            return CLOSURE | tagBit(closure.environment());
        } else if (node instanceof RPromise promise) {
            return PROMISE | tagBit(promise.environment());
        } else if (node instanceof RBuiltin builtin) {
            return builtin.isSpecial() ? SPECIAL : BUILTIN;
        } else if (node instanceof RByteCode) {
            return BYTE_CODE;
        } else if (node instanceof RExternalPointer) {
            return EXTERNAL_POINTER;
        } else if (node instanceof RWeakReference) {
            return WEAK_REFERENCE;
        } else if (node instanceof RNamedReference named) {
            return switch (named.kind()) {
                case NAMESPACE -> NAMESPACE;
                case PACKAGE -> PACKAGE;
                case PERSISTENT -> PERSISTENT;
            };
        }
        for (Map.Entry<Integer, RNode> singleton : SINGLETONS.entrySet()) {
            if (singleton.getValue().typeName().equals(node.typeName())) {
                return singleton.getKey();
            }
        }
        throw new AssertionError(node);
    }

    private static int tagBit(RNode tag) {
        return tag instanceof RNull ? 0 : HAS_TAG;
    }

    private static int pack(int type, Attributes attributes, Flags flags) {
        return type
                | (flags.isObject() ? OBJECT : 0)
                | (attributes.isEmpty() ? 0 : HAS_ATTRIBUTES)
                | flags.levels() << LEVELS_SHIFT;
    }
}
