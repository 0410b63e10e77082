/**
 * An immutable tree that states exactly what an R file holds, with nothing evaluated or interpreted. Use it to look
 * into a file below the typed classes, or to write a mapping. Start at {@link org.biocj.rds.literal.RFile} and
 * {@link org.biocj.rds.literal.RNode}.
 *
 * <pre>{@code
 * RNode width = RDouble.of(2.5).withAttribute("units", RString.of("cm"));
 * Rds.unparse(RFile.of(width), Path.of("width.rds"));
 * RNode root = Rds.parse(Path.of("width.rds")).root();
 * String type = root.typeName(); // double
 * boolean hasUnits = root.attributes().get("units").isPresent(); // true
 * }</pre>
 */
package org.biocj.rds.literal;
