package org.biocj.rds.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.matrix.StoredCall.Argument;
import org.biocj.rds.matrix.StoredCall.Constant;
import org.biocj.rds.matrix.StoredCall.Input;
import org.biocj.utils.BooleanList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Gives values to DelayedArray's element-wise operations, where each call in them is a {@link CellFunction}. */
final class ElementWiseCalls {
    /** The name that a function's last argument may have. Any other name could change the order of the arguments. */
    private static final Map<String, String> LAST_ARGUMENT =
            Map.of("log", "base", "round", "digits", "signif", "digits", "storage.mode<-", "value", "[<-", "value");

    /** The second argument of a function of one, of the type that widens no result. */
    private static final Matrix UNUSED = MatrixSlots.column(BooleanList.of(false));

    private ElementWiseCalls() {}

    /** What the operation makes of inputs of one size. */
    static LazyArray evaluate(NodeReader in, List<LazyArray> inputs) {
        LazyArray result = inputs.get(0);
        for (LazyArray input : inputs) {
            if (input.cells() instanceof LazyArray.Absent) {
                return result.withCells(input.cells());
            }
        }
        List<LazyArray> current = inputs;
        for (StoredCall call : calls(in, inputs.size())) {
            LazyArray next = call.isStandard() && hasPlainOrder(call) ? apply(in, call, current) : null;
            if (next == null) {
                String function =
                        call.function().isEmpty() ? "the function" : "the call of " + Text.quote(call.function());
                return result.without("only R can evaluate " + function + " in its " + MatrixSlots.className(in));
            }
            result = next;
            current = List.of(result);
        }
        return result;
    }

    private static List<StoredCall> calls(NodeReader in, int inputCount) {
        List<Argument> inputs = LazyArray.each(inputCount, i -> new Input("", i));
        if (slot(in, "OPS") instanceof RList stack) {
            return stack.values().stream()
                    .map(function -> StoredCall.of(function, inputs))
                    .toList();
        }
        List<Argument> arguments = new ArrayList<>(constants(in, "Largs", "Lalong"));
        arguments.addAll(inputs);
        arguments.addAll(constants(in, "Rargs", "Ralong"));
        return List.of(StoredCall.of(slot(in, "OP"), arguments));
    }

    private static RNode slot(NodeReader in, String name) {
        return in.peek(name).map(NodeReader::node).orElse(RNull.INSTANCE);
    }

    private static List<Argument> constants(NodeReader in, String slot, String alongSlot) {
        if (!(slot(in, slot) instanceof RList list)) {
            return in.has(slot) ? List.of(new Constant("", RNull.INSTANCE, Constant.NOWHERE)) : List.of();
        }
        RNode names = in.peek(slot).map(each -> slot(each, "names")).orElse(RNull.INSTANCE);
        RNode along = slot(in, alongSlot);
        return LazyArray.each(
                list.length(),
                i -> new Constant(
                        names instanceof RString text && i < text.length()
                                ? String.valueOf(text.values().getOrNull(i))
                                : "",
                        list.values().get(i),
                        along instanceof RInteger each && i < each.length()
                                ? each.values().getOrElse(i, 0) - 1
                                : Constant.NOWHERE));
    }

    private static boolean hasPlainOrder(StoredCall call) {
        List<Argument> arguments = call.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            String name = arguments.get(i).name();
            if (!name.isEmpty()
                    && !(i > 0 && i == arguments.size() - 1 && name.equals(LAST_ARGUMENT.get(call.function())))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable LazyArray apply(NodeReader in, StoredCall call, List<LazyArray> inputs) {
        List<Argument> arguments = call.arguments();
        List<LazyArray> arrays = arguments.stream()
                .filter(Input.class::isInstance)
                .map(input -> inputs.get(((Input) input).position()))
                .toList();
        List<Constant> constants = arguments.stream()
                .filter(Constant.class::isInstance)
                .map(Constant.class::cast)
                .toList();
        if (arrays.isEmpty() || arrays.size() > 2 || constants.size() > 1) {
            return null;
        } else if (arrays.size() == 2) {
            CellFunction function = constants.isEmpty()
                    ? CellFunction.binary(call.function())
                    : replacement(in, call, arrays, constants.get(0));
            return function == null ? null : ElementWise.zip(arrays.get(0), arrays.get(1), function);
        }
        LazyArray array = arrays.get(0);
        if (constants.isEmpty()) {
            return map(array, CellFunction.unary(call.function()));
        }
        return withConstant(in, call.function(), array, constants.get(0), arguments.get(0) instanceof Input);
    }

    private static @Nullable LazyArray map(LazyArray array, @Nullable CellFunction function) {
        return function == null ? null : ElementWise.map(array, function, UNUSED, 0);
    }

    private static @Nullable LazyArray withConstant(
            NodeReader in, String name, LazyArray array, Constant constant, boolean arrayFirst) {
        if (arrayFirst && name.equals("storage.mode<-")) {
            return map(
                    array,
                    StoredCall.text(constant.value()).map(CellFunction::cast).orElse(null));
        }
        Matrix values = numbers(in, constant, array);
        if (values == null) {
            return null;
        }
        CellFunction function = arrayFirst && name.equals("[<-") ? CellFunction.fill() : CellFunction.binary(name);
        return function == null
                ? null
                : ElementWise.map(array, arrayFirst ? function : function.swapped(), values, constant.along());
    }

    private static @Nullable CellFunction replacement(
            NodeReader in, StoredCall call, List<LazyArray> arrays, Constant constant) {
        Matrix value = numbers(in, constant, arrays.get(0));
        return call.function().equals("[<-")
                        && call.arguments().get(2) instanceof Constant
                        && arrays.get(1).deep().type() == ValueType.BOOLEAN
                        && value != null
                        && value.rowCount() == 1
                ? CellFunction.replace(value.valueType(), MatrixSlots.cell(value, 0, 0))
                : null;
    }

    /** The constant as a column, if it is plain numbers that fit the array. A class could bring its own arithmetic. */
    private static @Nullable Matrix numbers(NodeReader in, Constant constant, LazyArray array) {
        if (!constant.value().attributes().without("names").isEmpty() || constant.along() >= array.rank()) {
            return null;
        }
        RNode node = in.child("<argument>", constant.value()).node();
        Matrix values = null;
        if (node instanceof RDouble doubles) {
            values = MatrixSlots.column(doubles.values());
        } else if (node instanceof RInteger integers) {
            values = MatrixSlots.column(integers.values());
        } else if (node instanceof RLogical flags) {
            values = MatrixSlots.column(flags.values());
        }
        // R would recycle a vector of another length within each block that it reads.
        int expected = constant.along() < 0 ? 1 : array.sizes().get(constant.along());
        return values != null && values.rowCount() == expected ? values : null;
    }
}
