package org.biocj.ranges;

/** The strand of a range. {@link #toString} gives Bioconductor's symbol. */
public enum Strand {
    /** The forward strand, "+". */
    PLUS("+", FlatRanges.PLUS),
    /** The reverse strand, "-". */
    MINUS("-", FlatRanges.MINUS),
    /** Both strands, or an unknown one: "*". */
    EITHER("*", FlatRanges.EITHER);

    /** Its code in the factor of strands. */
    final int code;

    private final String symbol;

    Strand(String symbol, int code) {
        this.symbol = symbol;
        this.code = code;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
