/**
 * The literal layer: an immutable tree that states what an R file holds, with nothing evaluated or interpreted.
 * Start from {@link org.biocj.rds.literal.RFile} and {@link org.biocj.rds.literal.RNode}.
 */
package org.biocj.rds.literal;
