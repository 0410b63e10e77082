package org.biocj.ranges;

/** The strand of a range. {@link #toString} gives Bioconductor's symbol. */
public enum Strand {
    /** The forward strand, "+". */
    PLUS("+"),
    /** The reverse strand, "-". */
    MINUS("-"),
    /** Both strands, or an unknown one: "*". */
    EITHER("*");

    private final String symbol;

    Strand(String symbol) {
        this.symbol = symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
