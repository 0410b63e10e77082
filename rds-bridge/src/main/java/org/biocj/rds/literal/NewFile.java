package org.biocj.rds.literal;

/** A file that was not parsed. */
record NewFile(Header header, RNode root) implements RFile {
    private static final int R_4_2_0 = 0x040200;
    private static final int R_3_5_0 = 0x030500;
    private static final int R_2_3_0 = 0x020300;

    static RFile of(Kind kind, WireFormat format, int version, RNode root) {
        return switch (version) {
            case 2 -> new NewFile(new Header(kind, format, 2, R_4_2_0, R_2_3_0, ""), root);
            case 3 -> new NewFile(new Header(kind, format, 3, R_4_2_0, R_3_5_0, "UTF-8"), root);
            default ->
                throw new IllegalArgumentException("withFormat: the version is " + version + ", expected 2 or 3");
        };
    }

    @Override
    public Compression compression() {
        return Compression.GZIP;
    }
}
