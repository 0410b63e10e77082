package org.biocj.utils;

/** Reaches the names of a column's rows, whether it is one-way or two-way, and keeps its static type. */
final class ColumnAccess {
    private ColumnAccess() {}

    static Names names(Column column) {
        if (column instanceof TwoWay twoWay) {
            return twoWay.rowNames();
        }
        return column instanceof Named named ? named.names() : Names.NONE;
    }

    static <C extends Column> C withNames(C column, Names names) {
        if (!names.isPresent() && !names(column).isPresent()) {
            return column;
        }
        if (column instanceof TwoWay twoWay) {
            return typed(twoWay.withRowNames(names));
        }
        return column instanceof Named named ? typed(named.withNames(names)) : column;
    }

    static <C extends Column> C take(C column, Positions rows) {
        return typed(column.take(rows));
    }

    /** Safe by the contract of {@link Column}: an operation returns the type of its inputs. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <C extends Column> C typed(Column result) {
        return (C) result;
    }
}
