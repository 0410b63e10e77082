import org.jspecify.annotations.NullMarked;

/** CSV, TSV, Matrix Market and 10x folders, through {@link org.biocj.utils.format.Formats}. */
@NullMarked
module org.biocj.io.text {
    requires org.biocj.experiments;
    requires de.siegmar.fastcsv;

    provides org.biocj.utils.format.Format with
            org.biocj.io.text.TableFormat.Csv,
            org.biocj.io.text.TableFormat.Tsv,
            org.biocj.io.text.MatrixMarketFormat,
            org.biocj.io.text.TenxFormat;
}
