/**
 * Lets you read and write an R class as a Java class of your own. Implement {@link org.biocj.rds.mapping.Mapping},
 * which has an example, and give it to {@code RdsOptions.withMapping}.
 *
 * <p>A subclass of a known class needs no mapping, since its extra slots ride along. A
 * {@link org.biocj.rds.mapping.SlotRule} keeps them through subsets and combines:
 *
 * <pre>{@code
 * RdsOptions options = RdsOptions.defaults().withRule("LabelledExperiment", "labels", SlotRule.FOLLOWS_COLUMNS);
 * SummarizedExperiment labelled = Rds.read(Path.of("cells.rds"), SummarizedExperiment.class, options);
 * }</pre>
 */
package org.biocj.rds.mapping;
