package org.biocj.rds.mapping;

import org.biocj.utils.Problem;

/** A value was asked of a matrix whose file cannot be had, or whose operations only R can evaluate. */
public final class AbsentValuesException extends UnsupportedOperationException implements Problem.Carrier {
    private static final long serialVersionUID = 1;
    private static final String PLACE = "the values of this matrix are not available";

    private final Problem problem;

    /** For the reason why there are no values. */
    public AbsentValuesException(Problem reason) {
        super(reason.at(PLACE).toString());
        problem = reason.at(PLACE);
    }

    @Override
    public Problem problem() {
        return problem;
    }
}
